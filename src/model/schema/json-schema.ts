import * as z from 'zod/mini';
import { workflowSchema } from './schema.ts';

/** The text of `public/workflow.schema.json`. */
export function jsonSchemaText(): string {
  const { $schema, ...shape } = z.toJSONSchema(workflowSchema, {
    override: ({ jsonSchema }) => {
      if (jsonSchema.type === 'object') jsonSchema.patternProperties = { '^(x-|\\$schema$)': {} };
    },
  });
  return `${JSON.stringify({ $schema, title: 'Foureyes workflow, versions 1 and 2', ...shape }, null, 2)}\n`;
}
