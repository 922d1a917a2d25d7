// The syntax of .oral files. Operators and literals are generic, so a plugin needs no change here.
// No rule is recursive and a few tokens settle every choice: parsing is linear, and SLL prediction is exact.
grammar Oral;

// "use", "relation" and "ignore" are names, which the parser's driver retypes where they open a statement that is no object.
// It also retypes the symbol "?" where it stands for a value, and the "when" and "{" that begin a block.
// And it retypes the "expect" before "acl" or "log", unless the file declares a class of that name.
tokens { USE, RELATION, IGNORE, UNKNOWN, GUARD, BEGIN, READING }

policy : statement* EOF ;

statement : classDeclaration | permission | objectDeclaration | expectation | grantsReading | ignoring | usage | relation | blockStart | '}' | ';' ;

// Each end of a block is a statement, so that a block may be of any length. nesting.ts pairs them.
blockStart : GUARD guard ;
guard      : atom ((AND | WEDGE) atom)* BEGIN ;

usage : USE label (',' label)* ';' ;

// One filter is the link: it compares a field with the bare name "this".
relation : RELATION name '.' name SYMBOL name '[' filter ((AND | WEDGE) filter)* ']' ('.' step)* ';' ;
filter   : step ('.' step)* operator (set | constant) ;

// The word is "expect". It is no keyword: where "class" and a name do not follow, it is a name like any other.
expectation     : NAME CLASS name classHead? '{' expectedMembers ;
expectedMembers : (expectedMember (',' expectedMember)* ','?)? '}' ;
// The word before a column is "ignore".
expectedMember  : field fieldSource? | name word ;

// The grammar only finds where the statement ends. grants-reader.ts reads its clauses.
grantsReading : READING piece+ '{' (clausePiece | '{' clausePiece* '}')* '}' ;
clausePiece   : piece | MARKED_NAME | UNKNOWN | ',' | ':' | '(' | ')' | '[' | ']' ;

// The word is "table".
ignoring : IGNORE NAME word (',' word)* ';' ;

// No word of a source is reserved, so the grammar only finds where it ends. source-reader.ts reads its clauses.
classHead   : (piece | group)+ ;
fieldSource : NAME (piece | group)* ;
group       : '(' (piece | ',' | ':' | innerGroup)* ')' ;
innerGroup  : '(' (piece | ',')* ')' ;
piece       : word | SYMBOL | '.' ;
word        : NAME | LITERAL | STRING | CLASS | EXTENDS | PERMIT | TO | ON | WHEN | AND | SUBJECT | RESOURCE | NULL ;

classDeclaration : CLASS name (EXTENDS name)? '{' fields ;
fields           : (field (',' field)* ','?)? '}' ;
field            : name ':' (MARKED_NAME | name SYMBOL?) ;

// An instance of a class called "class" has that name in quotes.
objectDeclaration : className=(NAME | STRING | PERMIT | EXTENDS | TO | ON | WHEN | AND | SUBJECT | RESOURCE | NULL) label '{' entries ;
entries           : (entry (',' entry)* ','?)? '}' ;
entry             : name ':' (NULL | UNKNOWN | members | label) ;
members           : '{' ((label | UNKNOWN) (',' (label | UNKNOWN))* ','?)? '}' ;

permission  : PERMIT name TO label (',' label)* ON name (WHEN conjunction | ';') ;
conjunction : atom ((AND | WEDGE) atom)* ';' ;
atom        : path operator (path | set | constant) ;
path        : (SUBJECT | RESOURCE) ('.' step)* ;
step        : name | MARKED_NAME ;
operator    : STRING | (SYMBOL | NAME | TO | ON | EXTENDS)+ ;
constant    : NAME | LITERAL | STRING | TO | ON | EXTENDS ;

set   : '{' (label (',' label)* ','?)? '}' ;
label : NAME | LITERAL | STRING | CLASS | EXTENDS | PERMIT | TO | ON | WHEN | AND | SUBJECT | RESOURCE ;
name  : NAME | CLASS | EXTENDS | PERMIT | TO | ON | WHEN | AND | SUBJECT | RESOURCE | NULL ;

CLASS    : 'class' ;
EXTENDS  : 'extends' ;
PERMIT   : 'permit' ;
TO       : 'to' ;
ON       : 'on' ;
WHEN     : 'when' ;
AND      : 'and' ;
SUBJECT  : 'subject' ;
RESOURCE : 'resource' ;
NULL     : 'null' ;

WEDGE     : '\u2227' ;
OPEN      : '{' ;
CLOSE     : '}' ;
COMMA     : ',' ;
COLON     : ':' ;
SEMICOLON : ';' ;
DOT       : '.' ;

OPEN_FILTERS  : '[' ;
CLOSE_FILTERS : ']' ;
OPEN_GROUP    : '(' ;
CLOSE_GROUP   : ')' ;

LITERAL     : [+\-]? [0-9] (([.:/+] | '::')? NAME_PART)* ;
NAME        : NAME_START NAME_PART* ;
MARKED_NAME : NAME_START NAME_PART* [*+?^~] ;

STRING          : '"' STRING_PART* '"' ;
UNCLOSED_STRING : '"' STRING_PART* ;

COMMENT : ('#' | '//') ~[\r\n]* -> skip ;
SPACE   : [\p{Z}\t\r\n\f\uFEFF]+ -> skip ;

FOREIGN_QUOTE : ['`\u2018\u2019\u201C\u201D\u201E] ;
// One character a token, so that a comment or a negative number may follow an operator directly.
SYMBOL        : [\p{S}\p{P}] ;
OTHER         : . ;

// Defined by exclusion, so that letters newer than the generator's Unicode tables count too.
fragment NAME_START  : ~[\p{S}\p{P}\p{Z}\p{Cc}\p{Cf}0-9] | '_' ;
fragment NAME_PART   : NAME_START | [0-9\-] ;
fragment STRING_PART : ~["\\\r\n] | '\\' ~[\r\n] ;
