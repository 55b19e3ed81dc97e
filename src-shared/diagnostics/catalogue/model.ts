import { error, warning } from '../diagnostic'

export const modelProblems = {
  'missing-xml-root': error(
    'the xmlRoot {folders} not exist, so {missing} of the {listed} listed files are missing',
    'correct xmlRoot; its paths start at the folder of this manifest',
  ),
  'missing-xml': warning('{name} is in none of the xmlRoot folders, and is left out'),
  'ignored-specification-xml': warning(
    'the files in newXmlFile are not read; the clusters come from xmlFile',
    'convert them to ZCL XML, and list them in xmlFile',
  ),
  'unknown-dialect': warning('<{root}> is not the root of a ZCL file, so nothing is read from it'),
  'missing-xml-value': error('<{element}> needs {name}'),
  'invalid-xml-value': error('<{element}> has {name} "{value}", which is not {expected}{outcome}'),
  'unread-markup': warning('{markup} is not read'),
  'ignored-field-id': warning(
    '{field} has id {id} but is numbered {used}, because only fieldId numbers it',
    'write fieldId="{id}"',
  ),
  'duplicate-id': warning('{kind} {name} has the same ID, {id}, as {other}; {outcome}'),
  'unknown-type': error('{owner} has the type {type}, which is not declared'),
  'foreign-type': warning(
    'cluster {cluster} uses the {kind} {type}, which is declared only for {owners}',
    'add <cluster code="{code}"/> to the declaration of {type}',
  ),
  'unknown-extended-cluster': warning('this extension is for cluster {code}, which is not declared'),
  'unknown-response': warning('command {command} names the response {response}, which its cluster lacks'),
  'unknown-forced-storage': error('attributeAccessInterfaceAttributes names {what}, which is not declared'),
  'string-too-long': warning(
    '{owner} is a {type} of length {length}, but attribute storage holds at most {limit} bytes in one',
    'shorten it, use a long string, or keep its storage external',
  ),
  'invalid-xml-default': warning('the default of {owner} {problem}'),
  'vendor-range': error('{what} has the number {id}, but {rule}'),
  'unusable-name': error('the {kind} cannot be called {name}: {reason}'),
  'not-code-driven': error('{list} lacks {what}'),
  'still-stored': error(
    'endpoint {endpoint} still has {names} as {storage}',
    'once the lists have them, "zapline upgrade" makes them External',
  ),
  'ignored-privilege': warning(
    'ZAP leaves the privilege "{role}" of {owner} out of generated code, because its package does not declare it',
    "save the cluster in the designer, or copy the data model's <accessControl> element into this file",
  ),
}
