/** Stands for a request to the server. */
export const isFree = (name) =>
  new Promise((resolve) => setTimeout(resolve, 50, !["admin", "guest", "root"].includes(name)));

/** What only this form can say, by the key that its patterns give as their message. The translations are model-written. */
const OWN_WORDS = {
  en: {
    taken: "That name is taken",
    digit: "Add a digit",
    differ: "The passwords differ",
    large: "Choose a file of at most 1 MB",
    image: "Choose an image",
  },
  de: {
    taken: "Dieser Name ist vergeben",
    digit: "Fügen Sie eine Ziffer hinzu",
    differ: "Die Passwörter sind verschieden",
    large: "Wählen Sie eine Datei mit höchstens 1 MB",
    image: "Wählen Sie ein Bild",
  },
  es: {
    taken: "Ese nombre ya está en uso",
    digit: "Añade una cifra",
    differ: "Las contraseñas no coinciden",
    large: "Elige un archivo de 1 MB como máximo",
    image: "Elige una imagen",
  },
  fr: {
    taken: "Ce nom est déjà pris",
    digit: "Ajoutez un chiffre",
    differ: "Les mots de passe sont différents",
    large: "Choisissez un fichier de 1 Mo au plus",
    image: "Choisissez une image",
  },
  pt: {
    taken: "Esse nome já está em uso",
    digit: "Acrescente um algarismo",
    differ: "As senhas são diferentes",
    large: "Escolha um arquivo de no máximo 1 MB",
    image: "Escolha uma imagem",
  },
  ja: {
    taken: "この名前は使用されています",
    digit: "数字を入れてください",
    differ: "パスワードが一致しません",
    large: "1 MB以下のファイルを選んでください",
    image: "画像を選んでください",
  },
  zh: {
    taken: "该名称已被占用",
    digit: "请加入一个数字",
    differ: "两次输入的密码不一致",
    large: "请选择不大于 1 MB 的文件",
    image: "请选择图片",
  },
};

/** One of this form's own messages in a language. Any other message is translated already. */
export const translated = (message, language) => OWN_WORDS[language][message] ?? message;
