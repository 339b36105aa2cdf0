/*
  Fontname: x
*/
#ifdef U8G2_USE_LARGE_FONTS
const uint8_t u8g2_font_a[57] U8G2_FONT_SECTION("u8g2_font_a") = 
  "\4\0\2\2\2\3\1\1\4\3\5\0\0\0\0\0\0\0\0\0\0\0\24a\6sn\251$l\5u\245\7o\7s\256R\25\0\0\0\0\4\377\377\1A\10"
  "w&\246\25\7\0";
#endif /* U8G2_USE_LARGE_FONTS */
