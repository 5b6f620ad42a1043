import type { Issue } from "../report/issue";
import type { Phrases } from "./phrases";
import { formatIssue } from "./format-issue";

const PHRASES: Phrases = {
  locale: "es",
  fill: "Rellena este campo",
  leaveEmpty: "Deja este campo vacío",
  choose: "Elige una de las opciones",
  tick: "Marca esta casilla",
  chooseFile: "Elige un archivo",
  invalid: "Introduce un valor válido",
  format: "Usa el formato indicado",
  excluded: "Introduce otro valor",
  order: "Ordena los elementos de menor a mayor",
  unknownField: "Este campo no está previsto",
  tooDeep: "Los datos tienen demasiados niveles",
  tooManyNameParts: "Este formulario tiene demasiados campos anidados: sus nombres pueden sumar {0} partes",
  tooManyValues: "Hay demasiados valores: se pueden combinar {0} como máximo",
  enter: "Introduce {0}",
  or: "{0} o {1}",
  listComma: ", ",
  nouns: {
    text: "un texto",
    number: "un número",
    integer: "un número entero",
    fraction: "un número con decimales",
    positive: "un número mayor que cero",
    negative: "un número menor que cero",
    date: "una fecha con el formato AAAA-MM-DD",
    dateTime: "una fecha con hora, por ejemplo {0}",
    time: "una hora, por ejemplo 09:30",
    email: "una dirección de correo electrónico",
    url: "una dirección web que empiece por https://",
    uri: "una dirección completa",
    id: "un identificador válido",
    ip: "una dirección IP",
  },
  numberBetween: "Introduce un número entre {0} y {1}",
  numberThatIs: "Introduce un número {0}",
  bounds: {
    min: "mayor o igual que {0}",
    max: "menor o igual que {0}",
    above: "mayor que {0}",
    below: "menor que {0}",
  },
  bothBounds: "{0} y {1}",
  dates: {
    min: "Introduce una fecha a partir del {0}",
    max: "Introduce una fecha no posterior al {0}",
    between: "Introduce una fecha entre el {0} y el {1}",
  },
  characters: {
    min: "Usa al menos {0}",
    max: "Usa como máximo {0}",
    between: "Usa entre {0} y {1}",
    exactly: "Usa exactamente {0}",
    unit: ["{0} carácter", "{0} caracteres"],
  },
  items: {
    min: "Elige al menos {0}",
    max: "Elige como máximo {0}",
    between: "Elige entre {0} y {1}",
    exactly: "Elige exactamente {0}",
    unit: ["{0} elemento", "{0} elementos"],
  },
  commaInInteger: "Introduce un número entero, sin comas",
  reasons: {
    comma: "Usa un punto para los decimales y no separes los miles",
    too_large: "Introduce un número con menos cifras",
    too_precise: "Introduce un número entero",
    no_such_day: "Introduce una fecha que exista",
    no_offset: "Añade la zona horaria, por ejemplo +02:00",
    space_before_offset: "Pon + o - delante de la zona horaria",
    repeated: "Indica un solo valor",
    nested: "No se ha podido leer este dato",
    case: "Revisa las mayúsculas y las minúsculas",
    white_space: "Quita los espacios",
  },
};

/**
 * Words an issue in Spanish, for the person at a form.
 *
 * @example
 * check.parser({ email: "email" }, { messages: es });
 */
export const es = (issue: Issue): string => formatIssue(PHRASES, issue);
