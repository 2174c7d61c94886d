%option noyywrap nounput noinput nodefault

%{
#include "Lexer.h"
#include "Settings.h" /* The token codes, from ell -f. */

#define YY_DECL int Lexer_GetToken(void)
#define YY_USER_ACTION start_token(); column += (unsigned)yyleng;

/* A code that the grammar does not have: the parser reports it and skips it. */
enum { UNKNOWN_TOKEN = -1 };

typedef struct Text {
  struct Text *next;
  char characters[];
} Text;

Lexer_tScanAttribute Lexer_Attribute;

static unsigned line = 1, column = 1;
static Text *texts;

static void start_token(void)
{
  Lexer_Attribute.Position.Line = line;
  Lexer_Attribute.Position.Column = column;
}

/* The parser reads a token ahead, so yytext has changed by the time an action runs. */
static int with_text(int token)
{
  Text *text = malloc(sizeof *text + (size_t)yyleng + 1);
  if (!text) {
    perror("settings");
    exit(2);
  }
  text->next = texts;
  texts = text;
  Lexer_Attribute.text = strcpy(text->characters, yytext);
  return token;
}
%}

%%

[ \t\r]+|#.*              ;
\n                        { line++; column = 1; }
[A-Za-z_][A-Za-z0-9_-]*   return with_text(t_NAME);
-?[0-9]+|\"[^"\n]*\"      return with_text(t_VALUE);
"{"                       return t_OPEN;
"}"                       return t_SHUT;
"="                       return t_IS;
";"                       return t_SEMICOLON;
.                         return UNKNOWN_TOKEN;
<<EOF>>                   { start_token(); return t__EOF_; }

%%

void Lexer_ErrorAttribute(int token, Lexer_tScanAttribute *attribute)
{
  attribute->Position = Lexer_Attribute.Position;
  attribute->text = token == t_NAME ? "unnamed" : "\"\"";
}

void Lexer_Close(void)
{
  while (texts) {
    Text *next = texts->next;
    free(texts);
    texts = next;
  }
  yylex_destroy();
}
