export {
  type Contribution,
  definePlugin,
  type ExtensionPoints,
  type Factory,
  type Plugin,
  type PointName,
  type Services,
} from "./plugin.js";
