import { version as packaged } from "../../package.json";

/**
 * The version of checkwell.
 *
 * @example
 * version.split(".");
 */
export const version: string = packaged;
