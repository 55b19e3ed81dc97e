// What the commands that read and compare files accept. The help reads this without loading them.

/** The word that each takes before its files, and what it lists. */
export const QUERIES = {
  endpoints: ['', 'The endpoints, with their parents and device types'],
  cluster: ['CLUSTER', 'Where a cluster is enabled, by its name or code'],
  attributes: ['CLUSTER', 'Its enabled attributes'],
  commands: ['CLUSTER', 'Its enabled commands'],
  events: ['CLUSTER', 'Its enabled events'],
  servers: ['ENDPOINT', "An endpoint's server clusters"],
  bindings: ['ENDPOINT', 'Its client clusters'],
} as const

export const INSPECT_OPTIONS = {
  footprint: { type: 'switch', help: 'Show RAM and persistent bytes, by endpoint and cluster' },
  endpoint: {
    type: 'text',
    value: 'ID',
    help: 'The endpoint to work on; for matter-bridge, several with commas',
  },
  breaking: { type: 'switch', help: 'Only the changes that can break a controller' },
  git: { type: 'switch', help: 'Take the arguments that git gives an external diff' },
  prefer: { type: 'text', value: 'SIDE', help: 'Settle every conflict for ours or theirs' },
  name: { type: 'text', value: 'NAME', help: 'The name to use' },
} as const

export const CHEF_OPTIONS = {
  generateName: { type: 'switch', help: "Print the sample app's name" },
  renameFile: { type: 'switch', help: 'Give the file that name' },
  generateMetadata: {
    type: 'text',
    mayBeBare: true,
    value: '[PATH]',
    help: 'Write all attributes and commands as YAML',
  },
  generateHashMetadata: { type: 'switch', help: 'Write what the hash is made from as YAML' },
  buildName: {
    type: 'text',
    aliases: ['platform'],
    value: 'PLATFORM',
    help: 'Print the name of the build for a platform',
  },
} as const
