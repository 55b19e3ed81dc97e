require('node:fs').appendFileSync(process.argv[2], ', processed')
