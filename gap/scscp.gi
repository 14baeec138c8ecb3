# The part of the protocol SCSCP that sessions and workers speak: calls and replies whose arguments
# are strings. No OpenMath is evaluated. The package SCSCP can take either side, but is not used:
# its reads and writes block, and its server replaces GAP's error handler for good.

BindGlobal("CDGA_SCSCP", rec(versions := ["1.0", "1.1", "1.2", "1.3"], ending := "<?scscp end ?>"));

# A worker says this now and then while it computes.
CDGA_SCSCP.atWork := "<?scscp info=\"at work\" ?>\n";

# This begins the reason why a call has ended, if the fault lies with the request.
CDGA_SCSCP.refusal := "the request has failed: ";

# The value of an attribute in a tag, or "".
CDGA_SCSCP.Attribute := function(tag, name)
  local parts, i;
  parts := SplitString(tag, "\"'");
  i := First([1, 3 .. 2 * QuoInt(Length(parts), 2) - 1],
             k -> EndsWith(parts[k], Concatenation(" ", name, "=")));
  if i = fail then
    return "";
  fi;
  return parts[i + 1];
end;

CDGA_SCSCP.Version := version -> Concatenation("<?scscp version=\"", version, "\" ?>\n");

CDGA_SCSCP.Symbol := {cd, name} -> Concatenation("<OMS cd=\"", cd, "\" name=\"", name, "\"/>");

# The ampersand is escaped first, and restored last.
CDGA_SCSCP.entities := [["&", "&amp;"], ["<", "&lt;"], [">", "&gt;"]];

CDGA_SCSCP.String := function(text)
  local entity;
  for entity in CDGA_SCSCP.entities do
    text := ReplacedString(text, entity[1], entity[2]);
  od;
  return Concatenation("<OMSTR>", text, "</OMSTR>");
end;

CDGA_SCSCP.Apply := {cd, name, arguments} ->
  Concatenation("<OMA>", CDGA_SCSCP.Symbol(cd, name), arguments, "</OMA>");

# A call's id is XML already, and goes back as it came.
CDGA_SCSCP.Message := {id, attributes, kind, body} -> Concatenation(
  "<?scscp start ?>\n<OMOBJ><OMATTR><OMATP>", CDGA_SCSCP.Symbol("scscp1", "call_id"),
  "<OMSTR>", id, "</OMSTR>", attributes, "</OMATP>", CDGA_SCSCP.Apply("scscp1", kind, body),
  "</OMATTR></OMOBJ>\n", CDGA_SCSCP.ending, "\n");

CDGA_SCSCP.Call := {id, request} -> CDGA_SCSCP.Message(id,
  Concatenation(CDGA_SCSCP.Symbol("scscp1", "option_return_object"), CDGA_SCSCP.String("")),
  "procedure_call",
  CDGA_SCSCP.Apply("scscp_transient_1", "CDGAHomology", CDGA_SCSCP.String(request)));

CDGA_SCSCP.Completed := {id, body} -> CDGA_SCSCP.Message(id, "", "procedure_completed", body);

CDGA_SCSCP.Terminated := {id, reason} -> CDGA_SCSCP.Message(id, "", "procedure_terminated",
  Concatenation("<OME>", CDGA_SCSCP.Symbol("scscp1", "error_system_specific"),
                CDGA_SCSCP.String(reason), "</OME>"));

# A message as a record: the call's id, the names of its symbols, the last of those as its head, and
# the strings after that.
CDGA_SCSCP.Parse := function(text)
  local message, piece, entity;
  message := rec(id := "", symbols := [], head := "", strings := []);
  for piece in SplitString(text, "<") do
    if StartsWith(piece, "OMS ") then
      message.head := CDGA_SCSCP.Attribute(piece, "name");
      Add(message.symbols, message.head);
      message.strings := [];
    elif StartsWith(piece, "OMSTR>") then
      piece := piece{[7 .. Length(piece)]};
      if message.head = "call_id" then
        message.id := piece;
      fi;
      for entity in Reversed(CDGA_SCSCP.entities) do
        piece := ReplacedString(piece, entity[2], entity[1]);
      od;
      Add(message.strings, piece);
    fi;
  od;
  return message;
end;

# The next message that has arrived in full, parsed, or fail. Instructions on the way are obeyed.
CDGA_SCSCP.Next := function(link)
  local text, start, word;
  while not IsBound(link.lost) do
    text := CDGA_ReadThrough(link, "?>");
    if text = fail then
      break;
    fi;
    start := PositionSublist(text, "<?scscp");
    word := fail;
    if start <> fail then
      word := First(SplitString(text{[start + 7 .. Length(text)]}, "", " \t\r\n=?"), ReturnTrue);
    fi;
    if word in ["start", "cancel"] or not IsBound(link.block) then
      link.block := "";
    fi;
    if not word in ["start", "cancel"] then
      Append(link.block, text);
    fi;
    if word = "end" then
      text := link.block;
      Unbind(link.block);
      return CDGA_SCSCP.Parse(text);
    elif word = "quit" then
      CDGA_Lose(link, "it has quit");
    elif word = "info" then
      link.heard := NanosecondsSinceEpoch();
    fi;
  od;
  return fail;
end;
