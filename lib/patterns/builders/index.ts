export * from "./containers";
export * from "./custom";
export * from "./logic";
export * from "./shapes";
export * from "./values";
