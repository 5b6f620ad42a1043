export * from "./across";
export * from "./containers";
export * from "./custom";
export * from "./logic";
export * from "./parsing";
export * from "./shapes";
export * from "./values";
