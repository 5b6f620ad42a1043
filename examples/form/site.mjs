/** Stands for a request to the server. */
export const isFree = (name) =>
  new Promise((resolve) => setTimeout(resolve, 50, !["admin", "guest", "root"].includes(name)));

/** What only this form can say, by the key that its patterns give as their message. The translations are model-written. */
export const OWN_WORDS = {
  en: { taken: "That name is taken", digit: "Add a digit", differ: "The passwords differ" },
  de: {
    taken: "Dieser Name ist vergeben",
    digit: "Fügen Sie eine Ziffer hinzu",
    differ: "Die Passwörter sind verschieden",
  },
  es: { taken: "Ese nombre ya está en uso", digit: "Añade una cifra", differ: "Las contraseñas no coinciden" },
  fr: { taken: "Ce nom est déjà pris", digit: "Ajoutez un chiffre", differ: "Les mots de passe sont différents" },
  pt: { taken: "Esse nome já está em uso", digit: "Acrescente um algarismo", differ: "As senhas são diferentes" },
  ja: { taken: "この名前は使用されています", digit: "数字を入れてください", differ: "パスワードが一致しません" },
  zh: { taken: "该名称已被占用", digit: "请加入一个数字", differ: "两次输入的密码不一致" },
};
