import type { Diagnostic } from '#shared/diagnostics/diagnostic'

/** Unwinds a render. The renderer catches it and reports the diagnostic. */
export class RenderFailure extends Error {
  readonly diagnostic: Diagnostic

  constructor(diagnostic: Diagnostic) {
    super(diagnostic.message)
    this.diagnostic = diagnostic
  }
}

/** Thrown by a helper that was given the wrong thing. The message completes a sentence after its name. */
export class Misuse extends Error {}
