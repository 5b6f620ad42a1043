using Workerd = import "/workerd/workerd.capnp";

const config :Workerd.Config = (
  services = [(
    name = "smoke",
    worker = (
      compatibilityDate = "2025-01-01",
      modules = [
        (name = "worker.js", esModule = embed "worker.js"),
        (name = "cases.js", esModule = embed "cases.js"),
        (name = "checkwell", esModule = embed "node_modules/checkwell/dist/index.mjs"),
      ],
    ),
  )],
);
