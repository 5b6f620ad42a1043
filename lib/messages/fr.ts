import type { Issue } from "../report/issue";
import type { Phrases } from "./phrases";
import { formatIssue } from "./format-issue";

const PHRASES: Phrases = {
  locale: "fr",
  fill: "Remplissez ce champ",
  leaveEmpty: "Laissez ce champ vide",
  choose: "Choisissez l’une des options",
  tick: "Cochez cette case",
  chooseFile: "Choisissez un fichier",
  invalid: "Saisissez une valeur valide",
  format: "Respectez le format demandé",
  excluded: "Saisissez une autre valeur",
  order: "Classez les éléments par ordre croissant",
  unknownField: "Ce champ n’est pas prévu",
  tooDeep: "Les données comportent trop de niveaux",
  tooManyNameParts: "Ce formulaire a trop de champs imbriqués : leurs noms peuvent compter {0} parties en tout",
  tooManyValues: "Il y a trop de valeurs : {0} au plus peuvent être combinées",
  enter: "Saisissez {0}",
  or: "{0} ou {1}",
  listComma: ", ",
  nouns: {
    text: "du texte",
    number: "un nombre",
    integer: "un nombre entier",
    fraction: "un nombre décimal",
    positive: "un nombre supérieur à zéro",
    negative: "un nombre inférieur à zéro",
    date: "une date au format AAAA-MM-JJ",
    dateTime: "une date avec l’heure, par exemple {0}",
    time: "une heure, par exemple 09:30",
    email: "une adresse e-mail",
    url: "une adresse web commençant par https://",
    uri: "une adresse complète",
    id: "un identifiant valide",
    ip: "une adresse IP",
  },
  numberBetween: "Saisissez un nombre entre {0} et {1}",
  numberThatIs: "Saisissez un nombre {0}",
  bounds: {
    min: "supérieur ou égal à {0}",
    max: "inférieur ou égal à {0}",
    above: "supérieur à {0}",
    below: "inférieur à {0}",
  },
  bothBounds: "{0} et {1}",
  dates: {
    min: "Saisissez une date à partir du {0}",
    max: "Saisissez une date au plus tard le {0}",
    between: "Saisissez une date entre le {0} et le {1}",
  },
  characters: {
    min: "Utilisez au moins {0}",
    max: "Utilisez au plus {0}",
    between: "Utilisez entre {0} et {1}",
    exactly: "Utilisez exactement {0}",
    unit: ["{0} caractère", "{0} caractères"],
  },
  items: {
    min: "Choisissez au moins {0}",
    max: "Choisissez au plus {0}",
    between: "Choisissez entre {0} et {1}",
    exactly: "Choisissez exactement {0}",
    unit: ["{0} élément", "{0} éléments"],
  },
  commaInInteger: "Saisissez un nombre entier, sans virgule",
  reasons: {
    comma: "Mettez un point avant les décimales, sans séparer les milliers",
    too_large: "Saisissez un nombre avec moins de chiffres",
    too_precise: "Saisissez un nombre entier",
    no_such_day: "Saisissez une date qui existe",
    no_offset: "Ajoutez le fuseau horaire, par exemple +02:00",
    space_before_offset: "Mettez + ou - devant le fuseau horaire",
    repeated: "Indiquez une seule valeur",
    nested: "Cette donnée n’a pas pu être lue",
    case: "Vérifiez les majuscules et les minuscules",
    white_space: "Supprimez les espaces",
  },
};

/**
 * Words an issue in French, for the person at a form.
 *
 * @example
 * check.parser({ email: "email" }, { messages: fr });
 */
export const fr = (issue: Issue): string => formatIssue(PHRASES, issue);
