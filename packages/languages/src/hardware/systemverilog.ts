import { defineLexer } from '@fencelight/core';
import { analyseSystemVerilog } from './clues.js';
import { verilogStates } from './verilog.js';

const WORDS = {
  Keyword: `accept_on alias always_comb always_ff always_latch assert assume before bind bins binsof break checker clocking
    constraint context continue cover covergroup coverpoint cross do endchecker endclocking endgroup endinterface
    endpackage endprogram endproperty endsequence enum eventually expect export extern final first_match foreach forkjoin
    global iff ignore_bins illegal_bins implements implies interconnect interface intersect join_any join_none let local
    matches modport nettype new nexttime null package packed priority program property protected pure rand randc randcase
    randsequence ref reject_on restrict return s_always s_eventually s_nexttime s_until s_until_with sequence soft solve
    static strong struct sync_accept_on sync_reject_on tagged throughout timeprecision timeunit typedef union unique
    unique0 until until_with untyped virtual wait_order weak wildcard with within`,
  'Keyword.Declaration': 'class endclass extends',
  'Keyword.Namespace': 'import',
  'Keyword.Self': 'this super',
  'Keyword.Type': 'bit byte chandle const int logic longint shortint shortreal string type var void',
  'Operator.Word': 'dist inside',
};

export const systemverilog = defineLexer({
  name: 'SystemVerilog',
  aliases: ['systemverilog', 'sv', 'system-verilog'],
  filenames: ['*.sv', '*.svh'],
  mimetypes: ['text/x-systemverilog'],
  analyse: analyseSystemVerilog,
  states: () => verilogStates(WORDS, 'class extends implements interface package program checker'),
});
