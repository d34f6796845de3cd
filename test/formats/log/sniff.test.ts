import { expect, test } from 'vitest';
import { startsLikeLog } from '../../../src/formats/log/sniff.ts';

test.for([
  ['<?xml version="1.0"?><!-- <definitions> --><log>', true],
  ['<!-- <log> --><bpmn:definitions>', false],
  ['Export of May\r\n"Case ID";"Activity";"Resource"\r\n1;"Pay', true],
  ['PROC_INST_ID_\tNAME_\tASSIGNEE_\np\tPay\tal', true],
  ['Case number,Name,User,Start date\n7,Al Roe,al,2030-01-01', false],
  ['User,Step,Valid to\nal,pay,2030-01-01', false],
  ['', false],
])('%j is a log: %s', ([text, expected]) => expect(startsLikeLog(Buffer.from(text))).toBe(expected));
