// For tools that cannot read `.vue` files. The type checker reads the real ones.
declare module '*.vue' {
  import type { DefineComponent } from 'vue'

  const component: DefineComponent<object, object, object>
  export default component
}

/** The build defines it. */
declare const ZAPLINE_VERSION: string
