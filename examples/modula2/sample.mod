MODULE Stock;

(* Keeps the parts of a workshop in a search tree. (* Comments nest. *) *)

FROM InOut IMPORT Write, WriteCard, WriteLn, WriteString;
FROM Storage IMPORT ALLOCATE;

CONST
  Tab = 11C;
  Shelves = 0FH;
  Density = 7.85E-3;

TYPE
  Kind = (bolt, washer, rod);
  Kinds = SET OF Kind;
  Shelf = [1..Shelves];
  Tree = POINTER TO Part;
  Part = RECORD
    number, count: CARDINAL;
    left, right: Tree;
    CASE kind: Kind OF
      bolt, washer: thread: CARDINAL
    | rod: volume: REAL
    END
  END;
  Visitor = PROCEDURE (VAR Part);

VAR
  root: Tree;
  load: ARRAY Shelf OF CARDINAL;
  shelf: Shelf;

MODULE Serial;
  EXPORT Next;
  VAR last: CARDINAL;

  PROCEDURE Next(): CARDINAL;
  BEGIN
    last := (last * 21 + 7) MOD 100;
    RETURN last
  END Next;

BEGIN
  last := 1
END Serial;

PROCEDURE Add(VAR tree: Tree; key: CARDINAL; sort: Kind);
BEGIN
  IF tree = NIL THEN
    NEW(tree);
    WITH tree^ DO
      number := key; count := 1; left := NIL; right := NIL; kind := sort;
      IF sort IN Kinds{bolt..washer} THEN thread := 6 ELSE volume := 250.0 END
    END
  ELSIF key < tree^.number THEN
    Add(tree^.left, key, sort)
  ELSIF key > tree^.number THEN
    Add(tree^.right, key, sort)
  ELSE
    INC(tree^.count)
  END
END Add;

PROCEDURE Walk(tree: Tree; visit: Visitor);
BEGIN
  WHILE tree <> NIL DO
    Walk(tree^.left, visit);
    visit(tree^);
    tree := tree^.right
  END
END Walk;

PROCEDURE Show(VAR part: Part);
BEGIN
  WriteCard(part.number, 3);
  Write(Tab);
  CASE part.kind OF
    bolt: WriteString("bolt")
  | washer: WriteString('washer')
  ELSE
    WriteString("rod of ");
    WriteCard(TRUNC(part.volume * Density), 1);
    WriteString(" g")
  END;
  WriteLn
END Show;

BEGIN
  root := NIL;
  FOR shelf := Shelves TO 1 BY -1 DO
    load[shelf] := 0;
    REPEAT
      Add(root, Next(), VAL(Kind, shelf MOD 3));
      INC(load[shelf])
    UNTIL (load[shelf] >= 2) & ~ODD(load[shelf])
  END;
  LOOP
    Walk(root, Show);
    EXIT
  END
END Stock.
