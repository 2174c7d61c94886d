-- The number of days in a year.
var year, days;

year := 1900;
days := 365;
if year - year / 4 * 4 then
  days := 365;
else
  if year - year / 100 * 100 then days := 366; fi;
  if year - year / 400 * 400 then days := days; else days := 366; fi;
fi;
