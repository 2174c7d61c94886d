// Builds simdjson's document for the file named. The status is 1 if that is no JSON.
#include <simdjson.h>

int main(int count, char **arguments) {
  if (count != 2) return 2;
  simdjson::dom::parser parser;
  return parser.load(arguments[1]).error() ? 1 : 0;
}
