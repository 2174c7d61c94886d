(* Prints a parser's errors. This file is yours to change: ell never replaces it. *)
IMPLEMENTATION MODULE Errors;

FROM SYSTEM IMPORT ADDRESS;
FROM Position IMPORT tPosition;
FROM FIO IMPORT StdErr, StdOut, FlushBuffer, WriteChar, WriteLine, WriteString;

PROCEDURE WriteNumber (number: CARDINAL);
BEGIN
  IF number >= 10 THEN WriteNumber (number DIV 10) END;
  WriteChar (StdErr, CHR (ORD ("0") + number MOD 10))
END WriteNumber;

PROCEDURE WriteInfo (info: ADDRESS);
VAR text: POINTER TO ARRAY [0 .. 16777215] OF CHAR; at: CARDINAL;
BEGIN
  WriteString (StdErr, ": ");
  text := info;
  at := 0;
  WHILE text^[at] # 0C DO
    WriteChar (StdErr, text^[at]);
    INC (at)
  END
END WriteInfo;

PROCEDURE ErrorMessageI (ErrorCode, ErrorClass: CARDINAL; Position: tPosition;
                         InfoClass: CARDINAL; Info: ADDRESS);
BEGIN
  FlushBuffer (StdOut); (* keeps the program's own output in step *)
  WriteNumber (Position.Line);
  WriteString (StdErr, ", ");
  WriteNumber (Position.Column);
  CASE ErrorClass OF
    Fatal: WriteString (StdErr, ": Fatal       ")
  | Error: WriteString (StdErr, ": Error       ")
  | Repair: WriteString (StdErr, ": Repair      ")
  ELSE WriteString (StdErr, ": Information ")
  END;
  CASE ErrorCode OF
    SyntaxError: WriteString (StdErr, "syntax error")
  | ExpectedTokens: WriteString (StdErr, "expected symbols")
  | RestartPoint: WriteString (StdErr, "restart point")
  | TokenInserted: WriteString (StdErr, "symbol inserted ")
  ELSE WriteString (StdErr, "message")
  END;
  IF InfoClass = Array THEN WriteInfo (Info) END;
  WriteLine (StdErr);
  FlushBuffer (StdErr)
END ErrorMessageI;

PROCEDURE ErrorMessage (ErrorCode, ErrorClass: CARDINAL; Position: tPosition);
BEGIN
  ErrorMessageI (ErrorCode, ErrorClass, Position, 0, NIL)
END ErrorMessage;

END Errors.
