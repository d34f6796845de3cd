export const attribute = (key, value) => `<string key="${key}" value="${value}"/>`;
export const event = (activity, person, more = '') =>
  `<event>${attribute('concept:name', activity)}${person ? attribute('org:resource', person) : ''}${more}</event>\n`;
export const trace = (name, ...events) =>
  `<trace>${attribute('concept:name', name)}\n${events.join('')}</trace>\n`;
export const xes = (...parts) => `<?xml version="1.0"?>\n<log>\n${parts.join('')}</log>\n`;
