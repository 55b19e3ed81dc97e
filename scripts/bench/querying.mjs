export function queryCases() {
  return [
    {
      name: 'A query over the folder of examples',
      target: '1 s',
      ours: () => ['query', 'cluster', 'OnOff', 'examples'],
    },
  ]
}
