import type { Issue } from "../report/issue";
import type { Phrases } from "./phrases";
import { formatIssue } from "./format-issue";

const PHRASES: Phrases = {
  locale: "de",
  fill: "Füllen Sie dieses Feld aus",
  leaveEmpty: "Lassen Sie dieses Feld leer",
  choose: "Wählen Sie eine der Optionen",
  tick: "Kreuzen Sie dieses Kästchen an",
  chooseFile: "Wählen Sie eine Datei",
  invalid: "Geben Sie einen gültigen Wert ein",
  format: "Verwenden Sie das verlangte Format",
  excluded: "Geben Sie etwas anderes ein",
  order: "Ordnen Sie die Einträge aufsteigend",
  unknownField: "Dieses Feld ist nicht vorgesehen",
  tooDeep: "Die Angaben sind zu tief verschachtelt",
  tooManyNameParts: "Dieses Formular hat zu viele verschachtelte Felder: Ihre Namen dürfen zusammen {0} Teile haben",
  tooManyValues: "Das sind zu viele Werte: Höchstens {0} lassen sich zusammenführen",
  enter: "Geben Sie {0} ein",
  or: "{0} oder {1}",
  listComma: ", ",
  nouns: {
    text: "einen Text",
    number: "eine Zahl",
    integer: "eine ganze Zahl",
    fraction: "eine Zahl mit Nachkommastellen",
    positive: "eine Zahl über null",
    negative: "eine Zahl unter null",
    date: "ein Datum in der Form JJJJ-MM-TT",
    dateTime: "ein Datum mit Uhrzeit wie {0}",
    time: "eine Uhrzeit wie 09:30",
    email: "eine E-Mail-Adresse",
    url: "eine Webadresse mit https:// am Anfang",
    uri: "eine vollständige Adresse",
    id: "eine gültige Kennung",
    ip: "eine IP-Adresse",
  },
  numberBetween: "Geben Sie eine Zahl von {0} bis {1} ein",
  numberThatIs: "Geben Sie eine Zahl ein, die {0} ist",
  bounds: { min: "mindestens {0}", max: "höchstens {0}", above: "größer als {0}", below: "kleiner als {0}" },
  bothBounds: "{0} und {1}",
  dates: {
    min: "Geben Sie ein Datum ab dem {0} ein",
    max: "Geben Sie ein Datum bis zum {0} ein",
    between: "Geben Sie ein Datum vom {0} bis zum {1} ein",
  },
  characters: {
    min: "Verwenden Sie mindestens {0}",
    max: "Verwenden Sie höchstens {0}",
    between: "Verwenden Sie {0} bis {1}",
    exactly: "Verwenden Sie genau {0}",
    unit: ["{0} Zeichen", "{0} Zeichen"],
  },
  items: {
    min: "Wählen Sie mindestens {0}",
    max: "Wählen Sie höchstens {0}",
    between: "Wählen Sie {0} bis {1}",
    exactly: "Wählen Sie genau {0}",
    unit: ["{0} Eintrag", "{0} Einträge"],
  },
  commaInInteger: "Geben Sie eine ganze Zahl ohne Komma ein",
  reasons: {
    comma: "Schreiben Sie einen Punkt statt des Kommas, und kein Tausendertrennzeichen",
    too_large: "Geben Sie eine Zahl mit weniger Stellen ein",
    too_precise: "Geben Sie eine ganze Zahl ein",
    no_such_day: "Geben Sie ein Datum ein, das es gibt",
    no_offset: "Ergänzen Sie die Zeitzone, etwa +02:00",
    space_before_offset: "Setzen Sie + oder - vor die Zeitzone",
    repeated: "Geben Sie nur einen Wert an",
    nested: "Diese Angabe konnte nicht gelesen werden",
    case: "Prüfen Sie die Groß- und Kleinschreibung",
    white_space: "Entfernen Sie die Leerzeichen",
  },
};

/**
 * Words an issue in German, for the person at a form.
 *
 * @example
 * check.parser({ email: "email" }, { messages: de });
 */
export const de = (issue: Issue): string => formatIssue(PHRASES, issue);
