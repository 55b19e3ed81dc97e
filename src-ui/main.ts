import { Dialog, Quasar } from 'quasar'
import { createApp } from 'vue'
import 'quasar/dist/quasar.prod.css'
import './style/theme.css'
import './style/controls.css'
import './style/pages.css'
import App from './App.vue'
import { currentHost } from './host/current'
import { Application, APPLICATION } from './state/application'

void currentHost().then((host) => {
  const app = createApp(App).use(Quasar, { plugins: { Dialog }, config: { ripple: false } })
  const application = new Application(host)
  app.provide(APPLICATION, application)
  app.config.errorHandler = application.feedback.fail
  app.mount('#app')
})
