import type { Issue } from "../report/issue";
import type { Phrases } from "./phrases";
import { formatIssue } from "./format-issue";

const PHRASES: Phrases = {
  locale: "pt",
  fill: "Preencha este campo",
  leaveEmpty: "Deixe este campo vazio",
  choose: "Escolha uma das opções",
  tick: "Marque esta caixa",
  chooseFile: "Escolha um arquivo",
  invalid: "Digite um valor válido",
  format: "Use o formato pedido",
  excluded: "Digite outro valor",
  order: "Coloque os itens em ordem crescente",
  unknownField: "Este campo não é esperado",
  tooDeep: "Os dados têm níveis demais",
  tooManyNameParts: "Este formulário tem campos aninhados demais: os nomes podem somar {0} partes",
  tooManyValues: "Há valores demais: é possível combinar no máximo {0}",
  enter: "Digite {0}",
  or: "{0} ou {1}",
  listComma: ", ",
  nouns: {
    text: "um texto",
    number: "um número",
    integer: "um número inteiro",
    fraction: "um número com casas decimais",
    positive: "um número maior que zero",
    negative: "um número menor que zero",
    date: "uma data no formato AAAA-MM-DD",
    dateTime: "uma data com hora, por exemplo {0}",
    time: "um horário, por exemplo 09:30",
    email: "um endereço de e-mail",
    url: "um endereço web que comece com https://",
    uri: "um endereço completo",
    id: "um identificador válido",
    ip: "um endereço IP",
  },
  numberBetween: "Digite um número de {0} a {1}",
  numberThatIs: "Digite um número {0}",
  bounds: { min: "maior ou igual a {0}", max: "menor ou igual a {0}", above: "maior que {0}", below: "menor que {0}" },
  bothBounds: "{0} e {1}",
  dates: {
    min: "Digite uma data a partir de {0}",
    max: "Digite uma data até {0}",
    between: "Digite uma data entre {0} e {1}",
  },
  characters: {
    min: "Use pelo menos {0}",
    max: "Use no máximo {0}",
    between: "Use de {0} a {1}",
    exactly: "Use exatamente {0}",
    unit: ["{0} caractere", "{0} caracteres"],
  },
  items: {
    min: "Escolha pelo menos {0}",
    max: "Escolha no máximo {0}",
    between: "Escolha de {0} a {1}",
    exactly: "Escolha exatamente {0}",
    unit: ["{0} item", "{0} itens"],
  },
  commaInInteger: "Digite um número inteiro, sem vírgulas",
  reasons: {
    comma: "Use ponto para as casas decimais e não separe os milhares",
    too_large: "Digite um número com menos algarismos",
    too_precise: "Digite um número inteiro",
    no_such_day: "Digite uma data que exista",
    no_offset: "Acrescente o fuso horário, por exemplo -03:00",
    space_before_offset: "Coloque + ou - antes do fuso horário",
    repeated: "Informe apenas um valor",
    nested: "Não foi possível ler este dado",
    case: "Verifique as maiúsculas e as minúsculas",
    white_space: "Remova os espaços",
  },
};

/**
 * Words an issue in Portuguese, for the person at a form.
 *
 * @example
 * check.parser({ email: "email" }, { messages: pt });
 */
export const pt = (issue: Issue): string => formatIssue(PHRASES, issue);
