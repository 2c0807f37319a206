/** Other digits, Indian grouping, space and apostrophe grouping, U+2212, direction marks, and every order of a date. */
export const LOCALES =
  `en-US en-GB en-IN en-CA en-ZA de-DE de-AT de-CH fr-FR fr-CA fr-CH es-ES es-MX pt-BR pt-PT it-IT nl-NL
  sv-SE nb-NO da-DK fi-FI et-EE lv-LV lt-LT pl-PL cs-CZ hu-HU ro-RO hr-HR bg-BG ru-RU uk-UA el-GR tr-TR ca-ES eu-ES he-IL
  ar-EG ar-MA fa-IR ur-PK ps-AF hi-IN mr-IN bn-BD ne-NP my-MM th-TH vi-VN id-ID ja-JP ko-KR zh-CN zh-TW mn-MN ka-GE dz
  ff-Adlm ccp`.split(/\s+/);
