import * as checkwell from "checkwell";

export const { version } = checkwell;
// @ts-expect-error -- nothing is global without the reference to checkwell/global
check(1);
