import { writeFileSync } from 'node:fs';
import { jsonSchemaText } from '../src/model/schema/json-schema.ts';

writeFileSync('public/workflow.schema.json', jsonSchemaText());
