# An error skips the step in which GAP pops the options of a call. Where no break loop follows, as
# under gap -T and in Sage, they would stay in force for good.
#
# The stack does not say which call has pushed a record. So an error takes our options off all of
# them, and notes the functions that are running. If one of those has caught the error and calls the
# package again, the options may be its own, and come back.

BindGlobal("CDGA_Suspended", rec());

# The innermost comes first.
BindGlobal("CDGA_RunningFunctions", function()
  local frames, frame;
  frames := [];
  frame := ParentLVars(GetCurrentLVars());
  while frame <> fail and not IsIdenticalObj(frame, GetBottomLVars()) do
    Add(frames, frame);
    frame := ParentLVars(frame);
  od;
  return frames;
end);

BindGlobal("CDGA_SuspendOptions", function()
  local taken, record, name;
  taken := [];
  for record in OptionsStack do
    for name in Intersection(RecNames(record), CDGA_OptionNames) do
      Add(taken, rec(record := record, name := name, value := record.(name)));
      Unbind(record.(name));
    od;
  od;
  if not IsEmpty(taken) then
    CDGA_Suspended.taken := taken;
    CDGA_Suspended.frames := CDGA_RunningFunctions();
  fi;
end);

BindGlobal("CDGA_ResumeOptions", function(caller)
  local taken, running, alive, levelOf, entry, record;
  if not IsBound(CDGA_Suspended.taken) then
    return;
  fi;
  running := CDGA_RunningFunctions();
  alive := List(CDGA_Suspended.frames, frame -> ForAny(running, f -> IsIdenticalObj(f, frame)));
  # The function that has raised the error still runs only beneath a break loop.
  if Length(alive) > 1 and alive[2] then
    return;
  fi;
  levelOf := entry -> PositionProperty(OptionsStack, r -> IsIdenticalObj(r, entry.record));
  taken := Filtered(CDGA_Suspended.taken, entry -> true in alive and levelOf(entry) <> fail);
  Unbind(CDGA_Suspended.taken);
  Unbind(CDGA_Suspended.frames);
  # A record inherits from those beneath it, so the innermost value is the one to stay.
  for entry in Reversed(taken) do
    for record in OptionsStack{[levelOf(entry) .. Length(OptionsStack)]} do
      if not IsBound(record.(entry.name)) then
        record.(entry.name) := entry.value;
      fi;
    od;
  od;
  if not IsEmpty(taken) then
    Info(InfoWarning, 1, caller, ": options from before an error are still in force (",
         CDGA_Join(Set(taken, entry -> entry.name)), "); if they belong to the call that failed, ",
         "call ResetOptionsStack()");
  fi;
end);
