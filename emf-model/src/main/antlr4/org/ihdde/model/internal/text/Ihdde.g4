// The text form of a model. The grammar accepts more than the language does wherever the validator
// can say better what is wrong. It is read in SLL mode, in which every choice is greedy.
grammar Ihdde;

// These words are not reserved. SoftKeywords gives a name such a type where no name could stand.
tokens { IMPORT, PART, TABLE, HELD, SMOOTH, BOUND, ALGEBRAIC, EQUATION,
  AFTER, INTEGER, PRIORITY, INITIALLY, CANCELLABLE }

// The reader calls `entry` itself, to carry on after an error; this rule says what may follow one.
file : (entry | ';')* EOF ;
formula : expression EOF ;

entry
  : 'model' NAME STRING?                                                # header
  | 'time' range                                                        # span
  | 'memory' expression                                                 # memory
  | declaration                                                         # member
  ;

declaration
  : kind=('constant' | 'parameter' | 'state' | 'discrete' | 'input' | 'disturbance'
      | 'let' | 'output' | 'conserved' | ALGEBRAIC)
    INTEGER? NAME ('.' NAME)* indices? (':' unit)?
    ('=' (expression | dataFile))? ('in' range)? STRING?                # variable
  | 'function' NAME '(' (argument (',' argument)*)? ')' (':' unit)? '=' expression STRING? # function
  | target PRIME '=' expression STRING?                                 # equation
  | 'history' target '=' expression STRING?                             # history
  | 'for' index STRING? '{' (declaration | ';')* '}'                    # loop
  | trigger (STRING block | block STRING?)                              # event
  | 'automaton' NAME STRING? '{' (modeBlock | ';')* '}'                 # automaton
  | estimates                                                           # estimate
  | 'noise' (scale=NAME '(' target ')' | target) '=' expression STRING? # noise
  | 'constraint' expression STRING?                                     # constraint
  | 'experiment' NAME data=STRING description=STRING?
    ('{' (assignment | estimates | ';')* '}')?                          # experiment
  | IMPORT dataFile STRING?                                             # importLine
  | PART NAME indices? '=' type=NAME (STRING block? | block STRING?)?   # part
  | TABLE kind=(HELD | SMOOTH)? NAME (':' unit)?
    '=' (dataFile | '[' point (',' point)* ']') STRING?                 # table
  | BOUND limit (',' limit)* STRING?                                    # bound
  | EQUATION expression (slip='=' expression)? STRING?                  # algebraicEquation
  ;

argument : NAME ;
index : NAME 'in' range ;
range : expression DOTS expression ;
indices : '[' index (',' index)? ']' ;
target : step ('.' step)* ;
step : NAME ('[' expression (',' expression)? ']')? ;
dataFile : STRING ;
point : expression ':' expression ;
limit : target operator=(AT_LEAST | AT_MOST) expression ;

trigger
  : 'when' expression (AFTER delay=expression)? (PRIORITY priority=expression)?
    (INITIALLY initially=expression)? CANCELLABLE?                      # when
  | 'at' expression (',' expression)*                                   # at
  | 'every' expression ('from' expression)?                             # every
  ;

block : '{' (action | ';')* '}' ;
action : assignment | 'stop' | 'for' index block ;
assignment : target operator=(ASSIGN | PLUS_ASSIGN | MINUS_ASSIGN) (expression | dataFile) ;

modeBlock : 'mode' NAME STRING? '{' (declaration | transition | ';')* '}' ;
transition : 'goto' NAME ('when' | AFTER) expression STRING? block? ;

estimates : 'estimate' unknown (',' unknown)* ;
unknown : target ('in' range)? STRING? ;

unit : STRING | unitProduct ;
unitProduct : unitPower ((TIMES | DIVIDE) unitPower)* ;
unitPower
  : (NAME | DEGREE NAME? | NUMBER | '%' | '(' unitProduct ')')
    (POWER (MINUS? NUMBER | '(' MINUS? NUMBER ')') | SUPERSCRIPT)?
  ;

expression
  : NUMBER '.'?                                                         # number
  | ('true' | 'false')                                                  # truth
  | '(' expression ')'                                                  # brackets
  | '[' expression (',' expression)* ']'                                # list
  | operator=('sum' | NAME) '(' index ':' expression ')'                # reduction
  | target (PRIME? arguments)?                                          # use
  | <assoc=right> expression operator=POWER expression                  # binary
  | operator=(MINUS | PLUS) expression                                  # unary
  | expression operator=(TIMES | DIVIDE) expression                     # binary
  | expression operator=(PLUS | MINUS) expression                       # binary
  | expression operator=(LESS | AT_MOST | GREATER | AT_LEAST | EQUAL | UNEQUAL) expression # binary
  | operator=NOT expression                                             # unary
  | expression operator=AND expression                                  # binary
  | expression operator=OR expression                                   # binary
  | 'if' expression 'then' expression 'else' expression                 # conditional
  ;

arguments : '(' (expression (',' expression)*)? ')' ;

// Operators also take the forms that come from other languages and from pasting out of a paper.
AND : 'and' | '&&' | '\u2227' ;
OR : 'or' | '||' | '\u2228' ;
NOT : 'not' | '!' | '\u00AC' ;
POWER : '^' | '**' | '\u02C6' ;
TIMES : [*\u00B7\u00D7\u2217\u2219\u22C5] ;
DIVIDE : [/\u00F7\u2044\u2215] ;
PLUS : '+' ;
MINUS : DASH ;
LESS : '<' ;
AT_MOST : '<=' | [\u2264\u2A7D] ;
GREATER : '>' ;
AT_LEAST : '>=' | [\u2265\u2A7E] ;
EQUAL : '==' ;
UNEQUAL : '!=' | '~=' | '<>' | '\u2260' ;
ASSIGN : ':=' | '\u2254' ;
PLUS_ASSIGN : '+=' ;
MINUS_ASSIGN : DASH '=' ;
PRIME : ['`\u00B4\u02B9\u02BC\u2018\u2019\u2032] ;
DOTS : '..' | '\u2026' ;
OPEN_BRACE : '{' ;
CLOSE_BRACE : '}' ;
DEGREE : '\u00B0' ;
SUPERSCRIPT : [\u00B2\u00B3\u00B9\u2070\u2074-\u2079\u207B]+ ;

NUMBER : (DIGITS ('.' DIGITS)? | '.' DIGITS) EXPONENT? | DIGITS '.' EXPONENT ;
NAME : LETTER (LETTER | [0-9\p{M}\u2080-\u2089])* ;
STRING
  : '"' CHARACTER* '"'
  | [\u201C\u201D\u201E] (ESCAPE | ~["\u201C-\u201E\\\r\n])* ["\u201C\u201D]
  ;
OPEN_STRING : '"' CHARACTER* ;

COMMENT : (('//' | '#') ~[\r\n\u0085\u2028\u2029]* | '/*' .*? '*/') -> channel(HIDDEN) ;
ANNOTATION : '@' NAME [ \t]+ '"' CHARACTER* '"' -> channel(HIDDEN) ;
OPEN_COMMENT : '/*' ;
SPACE : [\p{White_Space}\u001A\u00AD\u200B-\u200F\u2060\uFEFF]+ -> skip ;
STRAY : . ;

fragment DASH : [\-\u2010-\u2014\u2212] ;
fragment DIGITS : [0-9]+ ;
fragment EXPONENT : [eE] ('+' | DASH)? DIGITS ;
fragment CHARACTER : ESCAPE | ~["\\\r\n] ;
fragment ESCAPE : '\\' ~[\r\n] ;
// The modifier letters that look like a prime or a caret are left to those tokens.
fragment LETTER : [_\p{Lu}\p{Ll}\p{Lt}\p{Lo}\u1D2C-\u1D6A\u2090-\u209C\u3005\u30FC] ;
