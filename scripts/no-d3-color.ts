// Takes the place of d3-color in the page. React Flow animates only the viewport with d3, whose
// interpolation would otherwise bring a colour parser and a table of colour names along.

/** d3 asks this of each text that it interpolates. Null says that the text is no colour. */
export function color(): null {
  return null;
}

function unavailable(): never {
  throw new Error('The page is built without d3-color; see vite.config.ts');
}

export {
  unavailable as cubehelix,
  unavailable as hcl,
  unavailable as hsl,
  unavailable as lab,
  unavailable as rgb,
};
