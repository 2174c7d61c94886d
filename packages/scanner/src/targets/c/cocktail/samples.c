void ErrorAttribute(int token, tScanAttribute *attribute) {
  int at = sizeof yySamples / sizeof *yySamples - 1;
  while (at > 0 && yySamples[at].token != token) at--;
  LocateToken();
  attribute->Position = Attribute.Position;
  attribute->text = yySamples[at].text;
  attribute->length = yySamples[at].length;
  attribute->inserted = 1;
}
