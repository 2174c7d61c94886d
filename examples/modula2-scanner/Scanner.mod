IMPLEMENTATION MODULE Scanner;

FROM ASCII IMPORT cr, ht, nl;
FROM libc IMPORT read;
FROM StrLib IMPORT StrEqual;
FROM SYSTEM IMPORT ADR;

VAR
  next: CHAR;
  atEnd: BOOLEAN;
  line, column: CARDINAL; (* Where next stands. *)

PROCEDURE Advance;
BEGIN
  IF next = nl THEN INC (line); column := 1 ELSE INC (column) END;
  atEnd := read (0, ADR (next), 1) <= 0;
  IF atEnd THEN next := 0C END
END Advance;

PROCEDURE Within (low, high: CHAR): BOOLEAN;
BEGIN
  RETURN (next >= low) AND (next <= high)
END Within;

PROCEDURE Mass (symbol: ARRAY OF CHAR): CARDINAL;
BEGIN
  IF StrEqual (symbol, "H") THEN RETURN 10
  ELSIF StrEqual (symbol, "C") THEN RETURN 120
  ELSIF StrEqual (symbol, "N") THEN RETURN 140
  ELSIF StrEqual (symbol, "O") THEN RETURN 160
  ELSIF StrEqual (symbol, "Na") THEN RETURN 230
  ELSIF StrEqual (symbol, "S") THEN RETURN 321
  ELSIF StrEqual (symbol, "Cl") THEN RETURN 355
  ELSIF StrEqual (symbol, "Ca") THEN RETURN 401
  ELSE RETURN 0
  END
END Mass;

PROCEDURE ScanElement (): INTEGER;
VAR symbol: ARRAY [0..2] OF CHAR;
BEGIN
  symbol[0] := next; symbol[1] := 0C; symbol[2] := 0C;
  Advance;
  IF Within ("a", "z") THEN symbol[1] := next; Advance END;
  Attribute.value := Mass (symbol);
  IF Attribute.value = 0 THEN RETURN Unknown ELSE RETURN Element END
END ScanElement;

PROCEDURE ScanCount (): INTEGER;
BEGIN
  Attribute.value := 0;
  WHILE Within ("0", "9") DO
    Attribute.value := 10 * Attribute.value + (ORD (next) - ORD ("0"));
    Advance
  END;
  RETURN Count
END ScanCount;

PROCEDURE GetToken (): INTEGER;
VAR token: INTEGER;
BEGIN
  WHILE (next = " ") OR (next = ht) OR (next = cr) DO Advance END;
  Attribute.Position.Line := line;
  Attribute.Position.Column := column;
  IF atEnd THEN RETURN EndOfInput
  ELSIF Within ("A", "Z") THEN RETURN ScanElement ()
  ELSIF Within ("0", "9") THEN RETURN ScanCount ()
  ELSIF next = "(" THEN token := Open
  ELSIF next = ")" THEN token := Close
  ELSIF next = nl THEN token := Newline
  ELSE token := Unknown
  END;
  Advance;
  RETURN token
END GetToken;

PROCEDURE ErrorAttribute (Token: CARDINAL; VAR Inserted: tScanAttribute);
BEGIN
  Inserted.Position := Attribute.Position;
  IF Token = Count THEN Inserted.value := 1 ELSE Inserted.value := 0 END
END ErrorAttribute;

BEGIN
  (* As if a blank stood before the input. *)
  next := " "; atEnd := FALSE; line := 1; column := 0
END Scanner.
