export const HELP = `Foureyes: design workflows with separation-of-duty rules, and see whether they can be staffed.

Usage
  foureyes [--port N]        serve the designer on 127.0.0.1
  foureyes check FILE...     decide whether each workflow can be staffed
  foureyes analyse FILE...   find access conflicts, key people, collusion size and more
  foureyes diff OLD NEW      say what changed between two workflows, and what follows from it
  foureyes convert FILE...   merge workflow, BPMN and table files in order, and print the result
  foureyes audit WORKFLOW LOG...
                             hold event logs (XES, CSV or XLSX) against a workflow

Options of check
  --json                     one line of JSON a file
  --explain                  say why an unsatisfiable workflow fails, and how to fix it
  --timeout SECONDS          answer "unknown" after this long on a file (default: no limit)
  --engine pba4ci            use the slower reference algorithm

Options of analyse
  --json                     one line of JSON a file
  --timeout SECONDS          leave the rest unfinished after this long on a file (default: 60)

Options of diff
  --json                     one line of JSON
  --timeout SECONDS          leave the consequences unknown after this long (default: 60)

Options of convert
  --to FORMAT                json (default), wsp, cnf, svg, or html for the audit report; or as
                             a table: csv for permissions, plan, conflicts, clean-up, and for the
                             rules matrix, pairs, matrix-xlsx or pairs-xlsx; or bpmn
  --model FILE               for --to bpmn: the original model, whose tasks get the rules
  --timeout SECONDS          how long the report or the clean-up may take (default: 60)

Options of convert, for BPMN (a TASK is an id or a name; those with one may be repeated)
  --tick TASK                make a step of it
  --untick TASK              make no step of it
  --instances TASK=COUNT     how many instances a multi-instance task has
  --different-people TASK    its instances need different people
  --any-people TASK          they do not
  --revision yes|no          whether the file revises a model with which it shares task ids
  --keep-steps               keep the steps that a revised model lacks
  --keep-drawing             keep the arrangement of a wide drawing, instead of wrapping it
  --join-lanes               take lanes of one name as one role, wherever they stand

Options of convert, for tables (a COLUMN is a heading, or a number from 1)
  --column MEANING=COLUMN    correct a guess; may be repeated. The meanings are id, name,
                             first-name, last-name, email, manager, title, level, path,
                             roles, system, inherits, steps, step-mark, role-mark, pin,
                             status, disabled, account-type, account-starts, account-ends,
                             grant-status, excluded, valid-from, valid-to, condition, kind
                             and ignore
  --id-column COLUMN         the same as --column id=COLUMN
  --match-by COLUMN          find the workflow's people by this column where ids differ
  --encoding NAME            of text that is not Unicode, such as windows-1251 or shift_jis
  --shape SHAPE              people, roles, people-grid, role-grid or plan; for rules,
                             rule-matrix or rule-pairs
  --sheet NAME               the sheet of a workbook, by name or number
  --header-row N             the row of headings; 0 for none
  --create-steps             create the steps that the workflow lacks
  --include-inactive         take disabled accounts and expired assignments too
  --active WORD              count this status as active; may be repeated
  --reinstate                bring back people whom an earlier table had as inactive
  --skip-hidden              leave out the rows that a workbook hides
  --remove-leavers           remove the people whom the table does not list
  --keep-grants              only add grants, and take none away
  --replace-grants           take away what other tables gave too, where this one lacks it
  --match-role ROLE=GROUP    fill a role from a role, job title or unit; may be repeated.
                             Write role:, title: or unit: before a name that several have
  --today YYYY-MM-DD         the day on which assignments must be valid
  --dates ORDER              day-first or month-first, for dates such as 01/02/2030

Options of convert, for tables of rules
  --mark TEXT                count only this mark of a matrix; may be repeated
  --static                   nobody may even hold both steps of a separation
  --remove-rules             clear the separations between the table's duties that it lacks

Options of audit
  --json                     one line of JSON a log
  --to FORMAT                csv for the findings, or html for the audit report with the log
  --timeout SECONDS          how long the report's analyses may take (default: 60)
  --column FIELD=COLUMN      correct a guess; may be repeated. The fields are case, activity,
                             person, time and lifecycle
  --sheet NAME               the sheet of a workbook
  --activity ACTIVITY=STEP   match an activity to a step, or to none; may be repeated
  --system NAME              leave out this account, which is a program; may be repeated

Other options
  -h, --help                 show this text
  -v, --version              show the version

Files are recognised by content. The name - stands for standard input.

Exit status
  2  a file is invalid, or the call is wrong
  1  otherwise, a workflow is unsatisfiable, or someone holds what a static rule forbids
     (for diff: a control is weakened, or the verdict, breaches or collusion get worse)
     (for audit: a log has a violation or an unauthorised act)
  3  otherwise, time ran out on a workflow
  0  otherwise`;
