BindGlobal("CDGA_LatestEncodings", rec(lists := WeakPointerObj([]), needs := [], last := 0));

BindGlobal("CDGA_HandedOut", function(A, differentials)
  local latest, needs;
  latest := CDGA_LatestEncodings;
  needs := CDGA_SpecialOptions(A!.data);
  if not IsEmpty(needs) then
    latest.last := latest.last mod 256 + 1;
    latest.lists[latest.last] := differentials;
    latest.needs[latest.last] := needs;
  fi;
  return differentials;
end);

BindGlobal("CDGA_WarnOfLostOptions", function(differentials, given)
  local latest, i, lost;
  latest := CDGA_LatestEncodings;
  i := First([1 .. Length(latest.needs)],
             i -> IsIdenticalObj(ElmWPObj(latest.lists, i), differentials));
  if i = fail then
    return;
  fi;
  lost := Difference(latest.needs[i], given);
  if not IsEmpty(lost) then
    Info(InfoWarning, 1, "CDGA: these differentials are from an algebra A with other options (",
         JoinStringsWithSeparator(lost, ", "), "); pass OptionsOfCDGA(A) to get A itself");
  fi;
end);
