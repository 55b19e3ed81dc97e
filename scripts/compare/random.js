const { createHash } = require('node:crypto')

/** The same words always give the same choices. */
class Random {
  #words
  #drawn = 0

  constructor(...words) {
    this.#words = words.join()
  }

  below(limit) {
    return createHash('sha256').update(`${this.#words} ${this.#drawn++}`).digest().readUInt32BE() % limit
  }

  chance(percent) {
    return this.below(100) < percent
  }

  pick(items) {
    return items[this.below(items.length)]
  }

  shuffled(items) {
    const keyed = items.map((item) => [this.below(2 ** 30), item])
    return keyed.sort(([a], [b]) => a - b).map(([, item]) => item)
  }
}

module.exports = { Random }
