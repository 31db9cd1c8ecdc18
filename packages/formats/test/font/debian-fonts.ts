/** Fonts of Debian's fonts-cantarell, fonts-texgyre and fonts-ebgaramond. */
export const CANTARELL = "/usr/share/fonts/opentype/cantarell/Cantarell-Regular.otf";
export const PAGELLA = "/usr/share/texmf/fonts/opentype/public/tex-gyre/texgyrepagella-italic.otf";
export const GARAMOND = "/usr/share/fonts/opentype/ebgaramond/EBGaramond08-Regular.otf";

/** With ligatures, kerning, accents that are placed by anchors, and digits. */
export const TEXT = "AVATAR office: the quick brown fox’s 0123456789 Łódź q̣̈ & ½ §";
