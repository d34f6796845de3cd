// How a BPMN task carries the workflow's rules: each as JSON in an extension element, and all in
// words in a documentation element.
import * as z from 'zod/mini';
import { idOf, type XmlElement } from '../xml.ts';

export const NAMESPACE = 'urn:foureyes:rules:1';

/** How the id of our documentation element begins. */
export const DOCUMENTATION_ID = 'Foureyes_rules_';

export const isOurDocumentation = (element: XmlElement): boolean =>
  element.name === 'documentation' && (idOf(element)?.startsWith(DOCUMENTATION_ID) ?? false);

export const isOurExtension = ({ name, namespace }: XmlElement): boolean =>
  name === 'rules' && namespace === NAMESPACE;

/** A task of the model by its id, a further instance of one, or a step of the workflow that the model lacks. */
export const stepReferenceSchema = z.union([
  z.string(),
  z.strictObject({ task: z.string(), instance: z.int().check(z.minimum(2)) }),
  z.strictObject({ step: z.string() }),
]);

export type StepReference = z.infer<typeof stepReferenceSchema>;
