/** The status line in each language. The translations are model-written. */
window.words = {
  en: {
    matches: ["Matches", "Does not match"],
    parses: ["Parses", "Does not parse"],
    issues: ["issue", "issues"],
    none: "No verdict until the mistake above is mended",
  },
  de: {
    matches: ["Passt", "Passt nicht"],
    parses: ["Lesbar", "Nicht lesbar"],
    issues: ["Problem", "Probleme"],
    none: "Kein Ergebnis, bis der Fehler oben behoben ist",
  },
  es: {
    matches: ["Coincide", "No coincide"],
    parses: ["Se puede leer", "No se puede leer"],
    issues: ["problema", "problemas"],
    none: "No hay resultado hasta corregir el error de arriba",
  },
  fr: {
    matches: ["Correspond", "Ne correspond pas"],
    parses: ["Lisible", "Illisible"],
    issues: ["problème", "problèmes"],
    none: "Pas de résultat tant que l’erreur ci-dessus n’est pas corrigée",
  },
  pt: {
    matches: ["Corresponde", "Não corresponde"],
    parses: ["Pode ser lido", "Não pode ser lido"],
    issues: ["problema", "problemas"],
    none: "Sem resultado até corrigir o erro acima",
  },
  ja: {
    matches: ["一致します", "一致しません"],
    parses: ["解析できます", "解析できません"],
    issues: ["件の問題", "件の問題"],
    none: "上の誤りを直すまで判定できません",
  },
  zh: {
    matches: ["匹配", "不匹配"],
    parses: ["可以解析", "无法解析"],
    issues: ["个问题", "个问题"],
    none: "改正上面的错误后才有结果",
  },
};
