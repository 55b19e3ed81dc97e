/**
 * Rows that are out of sight have only an estimated height, and would move the place once they were drawn. So all are
 * laid out first, for as long as the browser takes to note their real heights.
 */
export function scrollToExactly(place: Element, block: ScrollLogicalPosition): void {
  const scroller = place.closest('.scrolls')
  scroller?.classList.add('is-measured')
  place.scrollIntoView({ block })
  requestAnimationFrame(() => requestAnimationFrame(() => scroller?.classList.remove('is-measured')))
}
