import org.antlr.v4.runtime.atn.*;
import org.antlr.v4.runtime.dfa.DFA;
import org.antlr.v4.runtime.*;
import org.antlr.v4.runtime.misc.*;
import org.antlr.v4.runtime.tree.*;
import java.util.List;
import java.util.Iterator;
import java.util.ArrayList;

@SuppressWarnings({"all", "warnings", "unchecked", "unused", "cast", "CheckReturnValue"})
public class <not set>Parser extends Parser {
	static { RuntimeMetaData.checkVersion("4.13.2", RuntimeMetaData.VERSION); }

	protected static final DFA[] _decisionToDFA;
	protected static final PredictionContextCache _sharedContextCache =
		new PredictionContextCache();
	public static final int
		T__0=1, T__1=2, T__2=3, T__3=4, T__4=5, T__5=6, T__6=7, T__7=8, T__8=9, 
		T__9=10, T__10=11, T__11=12, T__12=13, T__13=14, T__14=15, T__15=16, T__16=17, 
		T__17=18, T__18=19, SPACE=20, OTHER=21;
	public static final int
		RULE_start = 0, RULE_act = 1, RULE_rule_Person1_Menu0 = 2, RULE_cond_subject_Person1 = 3, 
		RULE_cond_subject_Person1_1 = 4, RULE_cond_subject_Person1_2 = 5, RULE_cond_subject_Person1_3 = 6, 
		RULE_cond_subject_Person1_4 = 7, RULE_cond_subject_Person1_5 = 8, RULE_cond_subject_Person1_6 = 9, 
		RULE_cond_resource_Menu0 = 10, RULE_cond_resource_Menu0_1 = 11, RULE_cond_resource_Menu0_2 = 12, 
		RULE_cond_resource_Menu0_3 = 13, RULE_cond_resource_Menu0_4 = 14, RULE_cons_Person1_Menu0 = 15, 
		RULE_cons_Person1_Menu0_1 = 16, RULE_rule_Chef2_Menu0 = 17, RULE_cond_subject_Chef2 = 18, 
		RULE_cond_subject_Chef2_1 = 19, RULE_cond_subject_Chef2_2 = 20, RULE_cond_subject_Chef2_3 = 21, 
		RULE_cond_subject_Chef2_4 = 22, RULE_cond_subject_Chef2_5 = 23, RULE_cond_subject_Chef2_6 = 24, 
		RULE_cons_Chef2_Menu0 = 25, RULE_cons_Chef2_Menu0_1 = 26;
	private static String[] makeRuleNames() {
		return new String[] {
			"start", "act", "rule_Person1_Menu0", "cond_subject_Person1", "cond_subject_Person1_1", 
			"cond_subject_Person1_2", "cond_subject_Person1_3", "cond_subject_Person1_4", 
			"cond_subject_Person1_5", "cond_subject_Person1_6", "cond_resource_Menu0", 
			"cond_resource_Menu0_1", "cond_resource_Menu0_2", "cond_resource_Menu0_3", 
			"cond_resource_Menu0_4", "cons_Person1_Menu0", "cons_Person1_Menu0_1", 
			"rule_Chef2_Menu0", "cond_subject_Chef2", "cond_subject_Chef2_1", "cond_subject_Chef2_2", 
			"cond_subject_Chef2_3", "cond_subject_Chef2_4", "cond_subject_Chef2_5", 
			"cond_subject_Chef2_6", "cons_Chef2_Menu0", "cons_Chef2_Menu0_1"
		};
	}
	public static final String[] ruleNames = makeRuleNames();

	private static String[] makeLiteralNames() {
		return new String[] {
			null, "';'", "'read'", "'\"sign off\"'", "'Person'", "'Menu'", "'[subject.id = ann]'", 
			"'[subject.id = bo]'", "'[subject.id = cy]'", "'[subject.team = red]'", 
			"'[subject.team = \"Zo\\u00EB's\"]'", "'[subject.team = blue]'", "'[resource.id = m1]'", 
			"'[resource.id = m2]'", "'[resource.teams contains \"Zo\\u00EB's\"]'", 
			"'[resource.teams contains red]'", "'[subject.team in resource.teams]'", 
			"'Chef'", "'[subject.senior = true]'", "'[subject.senior = false]'"
		};
	}
	private static final String[] _LITERAL_NAMES = makeLiteralNames();
	private static String[] makeSymbolicNames() {
		return new String[] {
			null, null, null, null, null, null, null, null, null, null, null, null, 
			null, null, null, null, null, null, null, null, "SPACE", "OTHER"
		};
	}
	private static final String[] _SYMBOLIC_NAMES = makeSymbolicNames();
	public static final Vocabulary VOCABULARY = new VocabularyImpl(_LITERAL_NAMES, _SYMBOLIC_NAMES);

	/**
	 * @deprecated Use {@link #VOCABULARY} instead.
	 */
	@Deprecated
	public static final String[] tokenNames;
	static {
		tokenNames = new String[_SYMBOLIC_NAMES.length];
		for (int i = 0; i < tokenNames.length; i++) {
			tokenNames[i] = VOCABULARY.getLiteralName(i);
			if (tokenNames[i] == null) {
				tokenNames[i] = VOCABULARY.getSymbolicName(i);
			}

			if (tokenNames[i] == null) {
				tokenNames[i] = "<INVALID>";
			}
		}
	}

	@Override
	@Deprecated
	public String[] getTokenNames() {
		return tokenNames;
	}

	@Override

	public Vocabulary getVocabulary() {
		return VOCABULARY;
	}

	@Override
	public String getGrammarFileName() { return "<string>"; }

	@Override
	public String[] getRuleNames() { return ruleNames; }

	@Override
	public String getSerializedATN() { return _serializedATN; }

	@Override
	public ATN getATN() { return _ATN; }

	public <not set>Parser(TokenStream input) {
		super(input);
		_interp = new ParserATNSimulator(this,_ATN,_decisionToDFA,_sharedContextCache);
	}

	@SuppressWarnings("CheckReturnValue")
	public static class StartContext extends ParserRuleContext {
		public Rule_Person1_Menu0Context rule_Person1_Menu0() {
			return getRuleContext(Rule_Person1_Menu0Context.class,0);
		}
		public ActContext act() {
			return getRuleContext(ActContext.class,0);
		}
		public TerminalNode EOF() { return getToken(<not set>Parser.EOF, 0); }
		public Rule_Chef2_Menu0Context rule_Chef2_Menu0() {
			return getRuleContext(Rule_Chef2_Menu0Context.class,0);
		}
		public StartContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_start; }
		@Override
		public void enterRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).enterStart(this);
		}
		@Override
		public void exitRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).exitStart(this);
		}
	}

	public final StartContext start() throws RecognitionException {
		StartContext _localctx = new StartContext(_ctx, getState());
		enterRule(_localctx, 0, RULE_start);
		try {
			setState(64);
			_errHandler.sync(this);
			switch (_input.LA(1)) {
			case T__3:
				enterOuterAlt(_localctx, 1);
				{
				setState(54);
				rule_Person1_Menu0();
				setState(55);
				match(T__0);
				setState(56);
				act();
				setState(57);
				match(EOF);
				}
				break;
			case T__16:
				enterOuterAlt(_localctx, 2);
				{
				setState(59);
				rule_Chef2_Menu0();
				setState(60);
				match(T__0);
				setState(61);
				act();
				setState(62);
				match(EOF);
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class ActContext extends ParserRuleContext {
		public ActContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_act; }
		@Override
		public void enterRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).enterAct(this);
		}
		@Override
		public void exitRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).exitAct(this);
		}
	}

	public final ActContext act() throws RecognitionException {
		ActContext _localctx = new ActContext(_ctx, getState());
		enterRule(_localctx, 2, RULE_act);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(67); 
			_errHandler.sync(this);
			_la = _input.LA(1);
			do {
				{
				{
				setState(66);
				_la = _input.LA(1);
				if ( !(_la==T__1 || _la==T__2) ) {
				_errHandler.recoverInline(this);
				}
				else {
					if ( _input.LA(1)==Token.EOF ) matchedEOF = true;
					_errHandler.reportMatch(this);
					consume();
				}
				}
				}
				setState(69); 
				_errHandler.sync(this);
				_la = _input.LA(1);
			} while ( _la==T__1 || _la==T__2 );
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class Rule_Person1_Menu0Context extends ParserRuleContext {
		public Cond_subject_Person1Context cond_subject_Person1() {
			return getRuleContext(Cond_subject_Person1Context.class,0);
		}
		public Cond_resource_Menu0Context cond_resource_Menu0() {
			return getRuleContext(Cond_resource_Menu0Context.class,0);
		}
		public Cons_Person1_Menu0Context cons_Person1_Menu0() {
			return getRuleContext(Cons_Person1_Menu0Context.class,0);
		}
		public Rule_Person1_Menu0Context(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_rule_Person1_Menu0; }
		@Override
		public void enterRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).enterRule_Person1_Menu0(this);
		}
		@Override
		public void exitRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).exitRule_Person1_Menu0(this);
		}
	}

	public final Rule_Person1_Menu0Context rule_Person1_Menu0() throws RecognitionException {
		Rule_Person1_Menu0Context _localctx = new Rule_Person1_Menu0Context(_ctx, getState());
		enterRule(_localctx, 4, RULE_rule_Person1_Menu0);
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(71);
			match(T__3);
			setState(72);
			match(T__0);
			setState(73);
			cond_subject_Person1();
			setState(74);
			match(T__0);
			setState(75);
			match(T__4);
			setState(76);
			match(T__0);
			setState(77);
			cond_resource_Menu0();
			setState(78);
			match(T__0);
			setState(79);
			cons_Person1_Menu0();
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class Cond_subject_Person1Context extends ParserRuleContext {
		public Cond_subject_Person1_1Context cond_subject_Person1_1() {
			return getRuleContext(Cond_subject_Person1_1Context.class,0);
		}
		public Cond_subject_Person1_2Context cond_subject_Person1_2() {
			return getRuleContext(Cond_subject_Person1_2Context.class,0);
		}
		public Cond_subject_Person1_3Context cond_subject_Person1_3() {
			return getRuleContext(Cond_subject_Person1_3Context.class,0);
		}
		public Cond_subject_Person1_4Context cond_subject_Person1_4() {
			return getRuleContext(Cond_subject_Person1_4Context.class,0);
		}
		public Cond_subject_Person1_5Context cond_subject_Person1_5() {
			return getRuleContext(Cond_subject_Person1_5Context.class,0);
		}
		public Cond_subject_Person1_6Context cond_subject_Person1_6() {
			return getRuleContext(Cond_subject_Person1_6Context.class,0);
		}
		public Cond_subject_Person1Context(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_cond_subject_Person1; }
		@Override
		public void enterRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).enterCond_subject_Person1(this);
		}
		@Override
		public void exitRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).exitCond_subject_Person1(this);
		}
	}

	public final Cond_subject_Person1Context cond_subject_Person1() throws RecognitionException {
		Cond_subject_Person1Context _localctx = new Cond_subject_Person1Context(_ctx, getState());
		enterRule(_localctx, 6, RULE_cond_subject_Person1);
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(81);
			cond_subject_Person1_1();
			setState(82);
			cond_subject_Person1_2();
			setState(83);
			cond_subject_Person1_3();
			setState(84);
			cond_subject_Person1_4();
			setState(85);
			cond_subject_Person1_5();
			setState(86);
			cond_subject_Person1_6();
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class Cond_subject_Person1_1Context extends ParserRuleContext {
		public Cond_subject_Person1_1Context(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_cond_subject_Person1_1; }
		@Override
		public void enterRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).enterCond_subject_Person1_1(this);
		}
		@Override
		public void exitRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).exitCond_subject_Person1_1(this);
		}
	}

	public final Cond_subject_Person1_1Context cond_subject_Person1_1() throws RecognitionException {
		Cond_subject_Person1_1Context _localctx = new Cond_subject_Person1_1Context(_ctx, getState());
		enterRule(_localctx, 8, RULE_cond_subject_Person1_1);
		try {
			setState(90);
			_errHandler.sync(this);
			switch (_input.LA(1)) {
			case T__5:
				enterOuterAlt(_localctx, 1);
				{
				setState(88);
				match(T__5);
				}
				break;
			case T__0:
			case T__6:
			case T__7:
			case T__8:
			case T__9:
			case T__10:
				enterOuterAlt(_localctx, 2);
				{
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class Cond_subject_Person1_2Context extends ParserRuleContext {
		public Cond_subject_Person1_2Context(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_cond_subject_Person1_2; }
		@Override
		public void enterRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).enterCond_subject_Person1_2(this);
		}
		@Override
		public void exitRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).exitCond_subject_Person1_2(this);
		}
	}

	public final Cond_subject_Person1_2Context cond_subject_Person1_2() throws RecognitionException {
		Cond_subject_Person1_2Context _localctx = new Cond_subject_Person1_2Context(_ctx, getState());
		enterRule(_localctx, 10, RULE_cond_subject_Person1_2);
		try {
			setState(94);
			_errHandler.sync(this);
			switch (_input.LA(1)) {
			case T__6:
				enterOuterAlt(_localctx, 1);
				{
				setState(92);
				match(T__6);
				}
				break;
			case T__0:
			case T__7:
			case T__8:
			case T__9:
			case T__10:
				enterOuterAlt(_localctx, 2);
				{
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class Cond_subject_Person1_3Context extends ParserRuleContext {
		public Cond_subject_Person1_3Context(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_cond_subject_Person1_3; }
		@Override
		public void enterRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).enterCond_subject_Person1_3(this);
		}
		@Override
		public void exitRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).exitCond_subject_Person1_3(this);
		}
	}

	public final Cond_subject_Person1_3Context cond_subject_Person1_3() throws RecognitionException {
		Cond_subject_Person1_3Context _localctx = new Cond_subject_Person1_3Context(_ctx, getState());
		enterRule(_localctx, 12, RULE_cond_subject_Person1_3);
		try {
			setState(98);
			_errHandler.sync(this);
			switch (_input.LA(1)) {
			case T__7:
				enterOuterAlt(_localctx, 1);
				{
				setState(96);
				match(T__7);
				}
				break;
			case T__0:
			case T__8:
			case T__9:
			case T__10:
				enterOuterAlt(_localctx, 2);
				{
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class Cond_subject_Person1_4Context extends ParserRuleContext {
		public Cond_subject_Person1_4Context(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_cond_subject_Person1_4; }
		@Override
		public void enterRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).enterCond_subject_Person1_4(this);
		}
		@Override
		public void exitRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).exitCond_subject_Person1_4(this);
		}
	}

	public final Cond_subject_Person1_4Context cond_subject_Person1_4() throws RecognitionException {
		Cond_subject_Person1_4Context _localctx = new Cond_subject_Person1_4Context(_ctx, getState());
		enterRule(_localctx, 14, RULE_cond_subject_Person1_4);
		try {
			setState(102);
			_errHandler.sync(this);
			switch (_input.LA(1)) {
			case T__8:
				enterOuterAlt(_localctx, 1);
				{
				setState(100);
				match(T__8);
				}
				break;
			case T__0:
			case T__9:
			case T__10:
				enterOuterAlt(_localctx, 2);
				{
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class Cond_subject_Person1_5Context extends ParserRuleContext {
		public Cond_subject_Person1_5Context(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_cond_subject_Person1_5; }
		@Override
		public void enterRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).enterCond_subject_Person1_5(this);
		}
		@Override
		public void exitRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).exitCond_subject_Person1_5(this);
		}
	}

	public final Cond_subject_Person1_5Context cond_subject_Person1_5() throws RecognitionException {
		Cond_subject_Person1_5Context _localctx = new Cond_subject_Person1_5Context(_ctx, getState());
		enterRule(_localctx, 16, RULE_cond_subject_Person1_5);
		try {
			setState(106);
			_errHandler.sync(this);
			switch (_input.LA(1)) {
			case T__9:
				enterOuterAlt(_localctx, 1);
				{
				setState(104);
				match(T__9);
				}
				break;
			case T__0:
			case T__10:
				enterOuterAlt(_localctx, 2);
				{
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class Cond_subject_Person1_6Context extends ParserRuleContext {
		public Cond_subject_Person1_6Context(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_cond_subject_Person1_6; }
		@Override
		public void enterRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).enterCond_subject_Person1_6(this);
		}
		@Override
		public void exitRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).exitCond_subject_Person1_6(this);
		}
	}

	public final Cond_subject_Person1_6Context cond_subject_Person1_6() throws RecognitionException {
		Cond_subject_Person1_6Context _localctx = new Cond_subject_Person1_6Context(_ctx, getState());
		enterRule(_localctx, 18, RULE_cond_subject_Person1_6);
		try {
			setState(110);
			_errHandler.sync(this);
			switch (_input.LA(1)) {
			case T__10:
				enterOuterAlt(_localctx, 1);
				{
				setState(108);
				match(T__10);
				}
				break;
			case T__0:
				enterOuterAlt(_localctx, 2);
				{
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class Cond_resource_Menu0Context extends ParserRuleContext {
		public Cond_resource_Menu0_1Context cond_resource_Menu0_1() {
			return getRuleContext(Cond_resource_Menu0_1Context.class,0);
		}
		public Cond_resource_Menu0_2Context cond_resource_Menu0_2() {
			return getRuleContext(Cond_resource_Menu0_2Context.class,0);
		}
		public Cond_resource_Menu0_3Context cond_resource_Menu0_3() {
			return getRuleContext(Cond_resource_Menu0_3Context.class,0);
		}
		public Cond_resource_Menu0_4Context cond_resource_Menu0_4() {
			return getRuleContext(Cond_resource_Menu0_4Context.class,0);
		}
		public Cond_resource_Menu0Context(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_cond_resource_Menu0; }
		@Override
		public void enterRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).enterCond_resource_Menu0(this);
		}
		@Override
		public void exitRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).exitCond_resource_Menu0(this);
		}
	}

	public final Cond_resource_Menu0Context cond_resource_Menu0() throws RecognitionException {
		Cond_resource_Menu0Context _localctx = new Cond_resource_Menu0Context(_ctx, getState());
		enterRule(_localctx, 20, RULE_cond_resource_Menu0);
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(112);
			cond_resource_Menu0_1();
			setState(113);
			cond_resource_Menu0_2();
			setState(114);
			cond_resource_Menu0_3();
			setState(115);
			cond_resource_Menu0_4();
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class Cond_resource_Menu0_1Context extends ParserRuleContext {
		public Cond_resource_Menu0_1Context(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_cond_resource_Menu0_1; }
		@Override
		public void enterRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).enterCond_resource_Menu0_1(this);
		}
		@Override
		public void exitRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).exitCond_resource_Menu0_1(this);
		}
	}

	public final Cond_resource_Menu0_1Context cond_resource_Menu0_1() throws RecognitionException {
		Cond_resource_Menu0_1Context _localctx = new Cond_resource_Menu0_1Context(_ctx, getState());
		enterRule(_localctx, 22, RULE_cond_resource_Menu0_1);
		try {
			setState(119);
			_errHandler.sync(this);
			switch (_input.LA(1)) {
			case T__11:
				enterOuterAlt(_localctx, 1);
				{
				setState(117);
				match(T__11);
				}
				break;
			case T__0:
			case T__12:
			case T__13:
			case T__14:
				enterOuterAlt(_localctx, 2);
				{
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class Cond_resource_Menu0_2Context extends ParserRuleContext {
		public Cond_resource_Menu0_2Context(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_cond_resource_Menu0_2; }
		@Override
		public void enterRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).enterCond_resource_Menu0_2(this);
		}
		@Override
		public void exitRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).exitCond_resource_Menu0_2(this);
		}
	}

	public final Cond_resource_Menu0_2Context cond_resource_Menu0_2() throws RecognitionException {
		Cond_resource_Menu0_2Context _localctx = new Cond_resource_Menu0_2Context(_ctx, getState());
		enterRule(_localctx, 24, RULE_cond_resource_Menu0_2);
		try {
			setState(123);
			_errHandler.sync(this);
			switch (_input.LA(1)) {
			case T__12:
				enterOuterAlt(_localctx, 1);
				{
				setState(121);
				match(T__12);
				}
				break;
			case T__0:
			case T__13:
			case T__14:
				enterOuterAlt(_localctx, 2);
				{
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class Cond_resource_Menu0_3Context extends ParserRuleContext {
		public Cond_resource_Menu0_3Context(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_cond_resource_Menu0_3; }
		@Override
		public void enterRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).enterCond_resource_Menu0_3(this);
		}
		@Override
		public void exitRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).exitCond_resource_Menu0_3(this);
		}
	}

	public final Cond_resource_Menu0_3Context cond_resource_Menu0_3() throws RecognitionException {
		Cond_resource_Menu0_3Context _localctx = new Cond_resource_Menu0_3Context(_ctx, getState());
		enterRule(_localctx, 26, RULE_cond_resource_Menu0_3);
		try {
			setState(127);
			_errHandler.sync(this);
			switch (_input.LA(1)) {
			case T__13:
				enterOuterAlt(_localctx, 1);
				{
				setState(125);
				match(T__13);
				}
				break;
			case T__0:
			case T__14:
				enterOuterAlt(_localctx, 2);
				{
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class Cond_resource_Menu0_4Context extends ParserRuleContext {
		public Cond_resource_Menu0_4Context(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_cond_resource_Menu0_4; }
		@Override
		public void enterRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).enterCond_resource_Menu0_4(this);
		}
		@Override
		public void exitRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).exitCond_resource_Menu0_4(this);
		}
	}

	public final Cond_resource_Menu0_4Context cond_resource_Menu0_4() throws RecognitionException {
		Cond_resource_Menu0_4Context _localctx = new Cond_resource_Menu0_4Context(_ctx, getState());
		enterRule(_localctx, 28, RULE_cond_resource_Menu0_4);
		try {
			setState(131);
			_errHandler.sync(this);
			switch (_input.LA(1)) {
			case T__14:
				enterOuterAlt(_localctx, 1);
				{
				setState(129);
				match(T__14);
				}
				break;
			case T__0:
				enterOuterAlt(_localctx, 2);
				{
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class Cons_Person1_Menu0Context extends ParserRuleContext {
		public Cons_Person1_Menu0_1Context cons_Person1_Menu0_1() {
			return getRuleContext(Cons_Person1_Menu0_1Context.class,0);
		}
		public Cons_Person1_Menu0Context(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_cons_Person1_Menu0; }
		@Override
		public void enterRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).enterCons_Person1_Menu0(this);
		}
		@Override
		public void exitRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).exitCons_Person1_Menu0(this);
		}
	}

	public final Cons_Person1_Menu0Context cons_Person1_Menu0() throws RecognitionException {
		Cons_Person1_Menu0Context _localctx = new Cons_Person1_Menu0Context(_ctx, getState());
		enterRule(_localctx, 30, RULE_cons_Person1_Menu0);
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(133);
			cons_Person1_Menu0_1();
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class Cons_Person1_Menu0_1Context extends ParserRuleContext {
		public Cons_Person1_Menu0_1Context(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_cons_Person1_Menu0_1; }
		@Override
		public void enterRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).enterCons_Person1_Menu0_1(this);
		}
		@Override
		public void exitRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).exitCons_Person1_Menu0_1(this);
		}
	}

	public final Cons_Person1_Menu0_1Context cons_Person1_Menu0_1() throws RecognitionException {
		Cons_Person1_Menu0_1Context _localctx = new Cons_Person1_Menu0_1Context(_ctx, getState());
		enterRule(_localctx, 32, RULE_cons_Person1_Menu0_1);
		try {
			setState(137);
			_errHandler.sync(this);
			switch (_input.LA(1)) {
			case T__15:
				enterOuterAlt(_localctx, 1);
				{
				setState(135);
				match(T__15);
				}
				break;
			case T__0:
				enterOuterAlt(_localctx, 2);
				{
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class Rule_Chef2_Menu0Context extends ParserRuleContext {
		public Cond_subject_Chef2Context cond_subject_Chef2() {
			return getRuleContext(Cond_subject_Chef2Context.class,0);
		}
		public Cond_resource_Menu0Context cond_resource_Menu0() {
			return getRuleContext(Cond_resource_Menu0Context.class,0);
		}
		public Cons_Chef2_Menu0Context cons_Chef2_Menu0() {
			return getRuleContext(Cons_Chef2_Menu0Context.class,0);
		}
		public Rule_Chef2_Menu0Context(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_rule_Chef2_Menu0; }
		@Override
		public void enterRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).enterRule_Chef2_Menu0(this);
		}
		@Override
		public void exitRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).exitRule_Chef2_Menu0(this);
		}
	}

	public final Rule_Chef2_Menu0Context rule_Chef2_Menu0() throws RecognitionException {
		Rule_Chef2_Menu0Context _localctx = new Rule_Chef2_Menu0Context(_ctx, getState());
		enterRule(_localctx, 34, RULE_rule_Chef2_Menu0);
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(139);
			match(T__16);
			setState(140);
			match(T__0);
			setState(141);
			cond_subject_Chef2();
			setState(142);
			match(T__0);
			setState(143);
			match(T__4);
			setState(144);
			match(T__0);
			setState(145);
			cond_resource_Menu0();
			setState(146);
			match(T__0);
			setState(147);
			cons_Chef2_Menu0();
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class Cond_subject_Chef2Context extends ParserRuleContext {
		public Cond_subject_Chef2_1Context cond_subject_Chef2_1() {
			return getRuleContext(Cond_subject_Chef2_1Context.class,0);
		}
		public Cond_subject_Chef2_2Context cond_subject_Chef2_2() {
			return getRuleContext(Cond_subject_Chef2_2Context.class,0);
		}
		public Cond_subject_Chef2_3Context cond_subject_Chef2_3() {
			return getRuleContext(Cond_subject_Chef2_3Context.class,0);
		}
		public Cond_subject_Chef2_4Context cond_subject_Chef2_4() {
			return getRuleContext(Cond_subject_Chef2_4Context.class,0);
		}
		public Cond_subject_Chef2_5Context cond_subject_Chef2_5() {
			return getRuleContext(Cond_subject_Chef2_5Context.class,0);
		}
		public Cond_subject_Chef2_6Context cond_subject_Chef2_6() {
			return getRuleContext(Cond_subject_Chef2_6Context.class,0);
		}
		public Cond_subject_Chef2Context(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_cond_subject_Chef2; }
		@Override
		public void enterRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).enterCond_subject_Chef2(this);
		}
		@Override
		public void exitRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).exitCond_subject_Chef2(this);
		}
	}

	public final Cond_subject_Chef2Context cond_subject_Chef2() throws RecognitionException {
		Cond_subject_Chef2Context _localctx = new Cond_subject_Chef2Context(_ctx, getState());
		enterRule(_localctx, 36, RULE_cond_subject_Chef2);
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(149);
			cond_subject_Chef2_1();
			setState(150);
			cond_subject_Chef2_2();
			setState(151);
			cond_subject_Chef2_3();
			setState(152);
			cond_subject_Chef2_4();
			setState(153);
			cond_subject_Chef2_5();
			setState(154);
			cond_subject_Chef2_6();
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class Cond_subject_Chef2_1Context extends ParserRuleContext {
		public Cond_subject_Chef2_1Context(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_cond_subject_Chef2_1; }
		@Override
		public void enterRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).enterCond_subject_Chef2_1(this);
		}
		@Override
		public void exitRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).exitCond_subject_Chef2_1(this);
		}
	}

	public final Cond_subject_Chef2_1Context cond_subject_Chef2_1() throws RecognitionException {
		Cond_subject_Chef2_1Context _localctx = new Cond_subject_Chef2_1Context(_ctx, getState());
		enterRule(_localctx, 38, RULE_cond_subject_Chef2_1);
		try {
			setState(158);
			_errHandler.sync(this);
			switch (_input.LA(1)) {
			case T__6:
				enterOuterAlt(_localctx, 1);
				{
				setState(156);
				match(T__6);
				}
				break;
			case T__0:
			case T__7:
			case T__9:
			case T__10:
			case T__17:
			case T__18:
				enterOuterAlt(_localctx, 2);
				{
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class Cond_subject_Chef2_2Context extends ParserRuleContext {
		public Cond_subject_Chef2_2Context(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_cond_subject_Chef2_2; }
		@Override
		public void enterRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).enterCond_subject_Chef2_2(this);
		}
		@Override
		public void exitRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).exitCond_subject_Chef2_2(this);
		}
	}

	public final Cond_subject_Chef2_2Context cond_subject_Chef2_2() throws RecognitionException {
		Cond_subject_Chef2_2Context _localctx = new Cond_subject_Chef2_2Context(_ctx, getState());
		enterRule(_localctx, 40, RULE_cond_subject_Chef2_2);
		try {
			setState(162);
			_errHandler.sync(this);
			switch (_input.LA(1)) {
			case T__7:
				enterOuterAlt(_localctx, 1);
				{
				setState(160);
				match(T__7);
				}
				break;
			case T__0:
			case T__9:
			case T__10:
			case T__17:
			case T__18:
				enterOuterAlt(_localctx, 2);
				{
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class Cond_subject_Chef2_3Context extends ParserRuleContext {
		public Cond_subject_Chef2_3Context(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_cond_subject_Chef2_3; }
		@Override
		public void enterRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).enterCond_subject_Chef2_3(this);
		}
		@Override
		public void exitRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).exitCond_subject_Chef2_3(this);
		}
	}

	public final Cond_subject_Chef2_3Context cond_subject_Chef2_3() throws RecognitionException {
		Cond_subject_Chef2_3Context _localctx = new Cond_subject_Chef2_3Context(_ctx, getState());
		enterRule(_localctx, 42, RULE_cond_subject_Chef2_3);
		try {
			setState(166);
			_errHandler.sync(this);
			switch (_input.LA(1)) {
			case T__17:
				enterOuterAlt(_localctx, 1);
				{
				setState(164);
				match(T__17);
				}
				break;
			case T__0:
			case T__9:
			case T__10:
			case T__18:
				enterOuterAlt(_localctx, 2);
				{
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class Cond_subject_Chef2_4Context extends ParserRuleContext {
		public Cond_subject_Chef2_4Context(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_cond_subject_Chef2_4; }
		@Override
		public void enterRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).enterCond_subject_Chef2_4(this);
		}
		@Override
		public void exitRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).exitCond_subject_Chef2_4(this);
		}
	}

	public final Cond_subject_Chef2_4Context cond_subject_Chef2_4() throws RecognitionException {
		Cond_subject_Chef2_4Context _localctx = new Cond_subject_Chef2_4Context(_ctx, getState());
		enterRule(_localctx, 44, RULE_cond_subject_Chef2_4);
		try {
			setState(170);
			_errHandler.sync(this);
			switch (_input.LA(1)) {
			case T__18:
				enterOuterAlt(_localctx, 1);
				{
				setState(168);
				match(T__18);
				}
				break;
			case T__0:
			case T__9:
			case T__10:
				enterOuterAlt(_localctx, 2);
				{
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class Cond_subject_Chef2_5Context extends ParserRuleContext {
		public Cond_subject_Chef2_5Context(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_cond_subject_Chef2_5; }
		@Override
		public void enterRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).enterCond_subject_Chef2_5(this);
		}
		@Override
		public void exitRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).exitCond_subject_Chef2_5(this);
		}
	}

	public final Cond_subject_Chef2_5Context cond_subject_Chef2_5() throws RecognitionException {
		Cond_subject_Chef2_5Context _localctx = new Cond_subject_Chef2_5Context(_ctx, getState());
		enterRule(_localctx, 46, RULE_cond_subject_Chef2_5);
		try {
			setState(174);
			_errHandler.sync(this);
			switch (_input.LA(1)) {
			case T__9:
				enterOuterAlt(_localctx, 1);
				{
				setState(172);
				match(T__9);
				}
				break;
			case T__0:
			case T__10:
				enterOuterAlt(_localctx, 2);
				{
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class Cond_subject_Chef2_6Context extends ParserRuleContext {
		public Cond_subject_Chef2_6Context(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_cond_subject_Chef2_6; }
		@Override
		public void enterRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).enterCond_subject_Chef2_6(this);
		}
		@Override
		public void exitRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).exitCond_subject_Chef2_6(this);
		}
	}

	public final Cond_subject_Chef2_6Context cond_subject_Chef2_6() throws RecognitionException {
		Cond_subject_Chef2_6Context _localctx = new Cond_subject_Chef2_6Context(_ctx, getState());
		enterRule(_localctx, 48, RULE_cond_subject_Chef2_6);
		try {
			setState(178);
			_errHandler.sync(this);
			switch (_input.LA(1)) {
			case T__10:
				enterOuterAlt(_localctx, 1);
				{
				setState(176);
				match(T__10);
				}
				break;
			case T__0:
				enterOuterAlt(_localctx, 2);
				{
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class Cons_Chef2_Menu0Context extends ParserRuleContext {
		public Cons_Chef2_Menu0_1Context cons_Chef2_Menu0_1() {
			return getRuleContext(Cons_Chef2_Menu0_1Context.class,0);
		}
		public Cons_Chef2_Menu0Context(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_cons_Chef2_Menu0; }
		@Override
		public void enterRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).enterCons_Chef2_Menu0(this);
		}
		@Override
		public void exitRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).exitCons_Chef2_Menu0(this);
		}
	}

	public final Cons_Chef2_Menu0Context cons_Chef2_Menu0() throws RecognitionException {
		Cons_Chef2_Menu0Context _localctx = new Cons_Chef2_Menu0Context(_ctx, getState());
		enterRule(_localctx, 50, RULE_cons_Chef2_Menu0);
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(180);
			cons_Chef2_Menu0_1();
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class Cons_Chef2_Menu0_1Context extends ParserRuleContext {
		public Cons_Chef2_Menu0_1Context(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_cons_Chef2_Menu0_1; }
		@Override
		public void enterRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).enterCons_Chef2_Menu0_1(this);
		}
		@Override
		public void exitRule(ParseTreeListener listener) {
			if ( listener instanceof <not set>Listener ) ((<not set>Listener)listener).exitCons_Chef2_Menu0_1(this);
		}
	}

	public final Cons_Chef2_Menu0_1Context cons_Chef2_Menu0_1() throws RecognitionException {
		Cons_Chef2_Menu0_1Context _localctx = new Cons_Chef2_Menu0_1Context(_ctx, getState());
		enterRule(_localctx, 52, RULE_cons_Chef2_Menu0_1);
		try {
			setState(184);
			_errHandler.sync(this);
			switch (_input.LA(1)) {
			case T__15:
				enterOuterAlt(_localctx, 1);
				{
				setState(182);
				match(T__15);
				}
				break;
			case T__0:
				enterOuterAlt(_localctx, 2);
				{
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	public static final String _serializedATN =
		"\u0004\u0001\u0015\u00bb\u0002\u0000\u0007\u0000\u0002\u0001\u0007\u0001"+
		"\u0002\u0002\u0007\u0002\u0002\u0003\u0007\u0003\u0002\u0004\u0007\u0004"+
		"\u0002\u0005\u0007\u0005\u0002\u0006\u0007\u0006\u0002\u0007\u0007\u0007"+
		"\u0002\b\u0007\b\u0002\t\u0007\t\u0002\n\u0007\n\u0002\u000b\u0007\u000b"+
		"\u0002\f\u0007\f\u0002\r\u0007\r\u0002\u000e\u0007\u000e\u0002\u000f\u0007"+
		"\u000f\u0002\u0010\u0007\u0010\u0002\u0011\u0007\u0011\u0002\u0012\u0007"+
		"\u0012\u0002\u0013\u0007\u0013\u0002\u0014\u0007\u0014\u0002\u0015\u0007"+
		"\u0015\u0002\u0016\u0007\u0016\u0002\u0017\u0007\u0017\u0002\u0018\u0007"+
		"\u0018\u0002\u0019\u0007\u0019\u0002\u001a\u0007\u001a\u0001\u0000\u0001"+
		"\u0000\u0001\u0000\u0001\u0000\u0001\u0000\u0001\u0000\u0001\u0000\u0001"+
		"\u0000\u0001\u0000\u0001\u0000\u0003\u0000A\b\u0000\u0001\u0001\u0004"+
		"\u0001D\b\u0001\u000b\u0001\f\u0001E\u0001\u0002\u0001\u0002\u0001\u0002"+
		"\u0001\u0002\u0001\u0002\u0001\u0002\u0001\u0002\u0001\u0002\u0001\u0002"+
		"\u0001\u0002\u0001\u0003\u0001\u0003\u0001\u0003\u0001\u0003\u0001\u0003"+
		"\u0001\u0003\u0001\u0003\u0001\u0004\u0001\u0004\u0003\u0004[\b\u0004"+
		"\u0001\u0005\u0001\u0005\u0003\u0005_\b\u0005\u0001\u0006\u0001\u0006"+
		"\u0003\u0006c\b\u0006\u0001\u0007\u0001\u0007\u0003\u0007g\b\u0007\u0001"+
		"\b\u0001\b\u0003\bk\b\b\u0001\t\u0001\t\u0003\to\b\t\u0001\n\u0001\n\u0001"+
		"\n\u0001\n\u0001\n\u0001\u000b\u0001\u000b\u0003\u000bx\b\u000b\u0001"+
		"\f\u0001\f\u0003\f|\b\f\u0001\r\u0001\r\u0003\r\u0080\b\r\u0001\u000e"+
		"\u0001\u000e\u0003\u000e\u0084\b\u000e\u0001\u000f\u0001\u000f\u0001\u0010"+
		"\u0001\u0010\u0003\u0010\u008a\b\u0010\u0001\u0011\u0001\u0011\u0001\u0011"+
		"\u0001\u0011\u0001\u0011\u0001\u0011\u0001\u0011\u0001\u0011\u0001\u0011"+
		"\u0001\u0011\u0001\u0012\u0001\u0012\u0001\u0012\u0001\u0012\u0001\u0012"+
		"\u0001\u0012\u0001\u0012\u0001\u0013\u0001\u0013\u0003\u0013\u009f\b\u0013"+
		"\u0001\u0014\u0001\u0014\u0003\u0014\u00a3\b\u0014\u0001\u0015\u0001\u0015"+
		"\u0003\u0015\u00a7\b\u0015\u0001\u0016\u0001\u0016\u0003\u0016\u00ab\b"+
		"\u0016\u0001\u0017\u0001\u0017\u0003\u0017\u00af\b\u0017\u0001\u0018\u0001"+
		"\u0018\u0003\u0018\u00b3\b\u0018\u0001\u0019\u0001\u0019\u0001\u001a\u0001"+
		"\u001a\u0003\u001a\u00b9\b\u001a\u0001\u001a\u0000\u0000\u001b\u0000\u0002"+
		"\u0004\u0006\b\n\f\u000e\u0010\u0012\u0014\u0016\u0018\u001a\u001c\u001e"+
		" \"$&(*,.024\u0000\u0001\u0001\u0000\u0002\u0003\u00b3\u0000@\u0001\u0000"+
		"\u0000\u0000\u0002C\u0001\u0000\u0000\u0000\u0004G\u0001\u0000\u0000\u0000"+
		"\u0006Q\u0001\u0000\u0000\u0000\bZ\u0001\u0000\u0000\u0000\n^\u0001\u0000"+
		"\u0000\u0000\fb\u0001\u0000\u0000\u0000\u000ef\u0001\u0000\u0000\u0000"+
		"\u0010j\u0001\u0000\u0000\u0000\u0012n\u0001\u0000\u0000\u0000\u0014p"+
		"\u0001\u0000\u0000\u0000\u0016w\u0001\u0000\u0000\u0000\u0018{\u0001\u0000"+
		"\u0000\u0000\u001a\u007f\u0001\u0000\u0000\u0000\u001c\u0083\u0001\u0000"+
		"\u0000\u0000\u001e\u0085\u0001\u0000\u0000\u0000 \u0089\u0001\u0000\u0000"+
		"\u0000\"\u008b\u0001\u0000\u0000\u0000$\u0095\u0001\u0000\u0000\u0000"+
		"&\u009e\u0001\u0000\u0000\u0000(\u00a2\u0001\u0000\u0000\u0000*\u00a6"+
		"\u0001\u0000\u0000\u0000,\u00aa\u0001\u0000\u0000\u0000.\u00ae\u0001\u0000"+
		"\u0000\u00000\u00b2\u0001\u0000\u0000\u00002\u00b4\u0001\u0000\u0000\u0000"+
		"4\u00b8\u0001\u0000\u0000\u000067\u0003\u0004\u0002\u000078\u0005\u0001"+
		"\u0000\u000089\u0003\u0002\u0001\u00009:\u0005\u0000\u0000\u0001:A\u0001"+
		"\u0000\u0000\u0000;<\u0003\"\u0011\u0000<=\u0005\u0001\u0000\u0000=>\u0003"+
		"\u0002\u0001\u0000>?\u0005\u0000\u0000\u0001?A\u0001\u0000\u0000\u0000"+
		"@6\u0001\u0000\u0000\u0000@;\u0001\u0000\u0000\u0000A\u0001\u0001\u0000"+
		"\u0000\u0000BD\u0007\u0000\u0000\u0000CB\u0001\u0000\u0000\u0000DE\u0001"+
		"\u0000\u0000\u0000EC\u0001\u0000\u0000\u0000EF\u0001\u0000\u0000\u0000"+
		"F\u0003\u0001\u0000\u0000\u0000GH\u0005\u0004\u0000\u0000HI\u0005\u0001"+
		"\u0000\u0000IJ\u0003\u0006\u0003\u0000JK\u0005\u0001\u0000\u0000KL\u0005"+
		"\u0005\u0000\u0000LM\u0005\u0001\u0000\u0000MN\u0003\u0014\n\u0000NO\u0005"+
		"\u0001\u0000\u0000OP\u0003\u001e\u000f\u0000P\u0005\u0001\u0000\u0000"+
		"\u0000QR\u0003\b\u0004\u0000RS\u0003\n\u0005\u0000ST\u0003\f\u0006\u0000"+
		"TU\u0003\u000e\u0007\u0000UV\u0003\u0010\b\u0000VW\u0003\u0012\t\u0000"+
		"W\u0007\u0001\u0000\u0000\u0000X[\u0005\u0006\u0000\u0000Y[\u0001\u0000"+
		"\u0000\u0000ZX\u0001\u0000\u0000\u0000ZY\u0001\u0000\u0000\u0000[\t\u0001"+
		"\u0000\u0000\u0000\\_\u0005\u0007\u0000\u0000]_\u0001\u0000\u0000\u0000"+
		"^\\\u0001\u0000\u0000\u0000^]\u0001\u0000\u0000\u0000_\u000b\u0001\u0000"+
		"\u0000\u0000`c\u0005\b\u0000\u0000ac\u0001\u0000\u0000\u0000b`\u0001\u0000"+
		"\u0000\u0000ba\u0001\u0000\u0000\u0000c\r\u0001\u0000\u0000\u0000dg\u0005"+
		"\t\u0000\u0000eg\u0001\u0000\u0000\u0000fd\u0001\u0000\u0000\u0000fe\u0001"+
		"\u0000\u0000\u0000g\u000f\u0001\u0000\u0000\u0000hk\u0005\n\u0000\u0000"+
		"ik\u0001\u0000\u0000\u0000jh\u0001\u0000\u0000\u0000ji\u0001\u0000\u0000"+
		"\u0000k\u0011\u0001\u0000\u0000\u0000lo\u0005\u000b\u0000\u0000mo\u0001"+
		"\u0000\u0000\u0000nl\u0001\u0000\u0000\u0000nm\u0001\u0000\u0000\u0000"+
		"o\u0013\u0001\u0000\u0000\u0000pq\u0003\u0016\u000b\u0000qr\u0003\u0018"+
		"\f\u0000rs\u0003\u001a\r\u0000st\u0003\u001c\u000e\u0000t\u0015\u0001"+
		"\u0000\u0000\u0000ux\u0005\f\u0000\u0000vx\u0001\u0000\u0000\u0000wu\u0001"+
		"\u0000\u0000\u0000wv\u0001\u0000\u0000\u0000x\u0017\u0001\u0000\u0000"+
		"\u0000y|\u0005\r\u0000\u0000z|\u0001\u0000\u0000\u0000{y\u0001\u0000\u0000"+
		"\u0000{z\u0001\u0000\u0000\u0000|\u0019\u0001\u0000\u0000\u0000}\u0080"+
		"\u0005\u000e\u0000\u0000~\u0080\u0001\u0000\u0000\u0000\u007f}\u0001\u0000"+
		"\u0000\u0000\u007f~\u0001\u0000\u0000\u0000\u0080\u001b\u0001\u0000\u0000"+
		"\u0000\u0081\u0084\u0005\u000f\u0000\u0000\u0082\u0084\u0001\u0000\u0000"+
		"\u0000\u0083\u0081\u0001\u0000\u0000\u0000\u0083\u0082\u0001\u0000\u0000"+
		"\u0000\u0084\u001d\u0001\u0000\u0000\u0000\u0085\u0086\u0003 \u0010\u0000"+
		"\u0086\u001f\u0001\u0000\u0000\u0000\u0087\u008a\u0005\u0010\u0000\u0000"+
		"\u0088\u008a\u0001\u0000\u0000\u0000\u0089\u0087\u0001\u0000\u0000\u0000"+
		"\u0089\u0088\u0001\u0000\u0000\u0000\u008a!\u0001\u0000\u0000\u0000\u008b"+
		"\u008c\u0005\u0011\u0000\u0000\u008c\u008d\u0005\u0001\u0000\u0000\u008d"+
		"\u008e\u0003$\u0012\u0000\u008e\u008f\u0005\u0001\u0000\u0000\u008f\u0090"+
		"\u0005\u0005\u0000\u0000\u0090\u0091\u0005\u0001\u0000\u0000\u0091\u0092"+
		"\u0003\u0014\n\u0000\u0092\u0093\u0005\u0001\u0000\u0000\u0093\u0094\u0003"+
		"2\u0019\u0000\u0094#\u0001\u0000\u0000\u0000\u0095\u0096\u0003&\u0013"+
		"\u0000\u0096\u0097\u0003(\u0014\u0000\u0097\u0098\u0003*\u0015\u0000\u0098"+
		"\u0099\u0003,\u0016\u0000\u0099\u009a\u0003.\u0017\u0000\u009a\u009b\u0003"+
		"0\u0018\u0000\u009b%\u0001\u0000\u0000\u0000\u009c\u009f\u0005\u0007\u0000"+
		"\u0000\u009d\u009f\u0001\u0000\u0000\u0000\u009e\u009c\u0001\u0000\u0000"+
		"\u0000\u009e\u009d\u0001\u0000\u0000\u0000\u009f\'\u0001\u0000\u0000\u0000"+
		"\u00a0\u00a3\u0005\b\u0000\u0000\u00a1\u00a3\u0001\u0000\u0000\u0000\u00a2"+
		"\u00a0\u0001\u0000\u0000\u0000\u00a2\u00a1\u0001\u0000\u0000\u0000\u00a3"+
		")\u0001\u0000\u0000\u0000\u00a4\u00a7\u0005\u0012\u0000\u0000\u00a5\u00a7"+
		"\u0001\u0000\u0000\u0000\u00a6\u00a4\u0001\u0000\u0000\u0000\u00a6\u00a5"+
		"\u0001\u0000\u0000\u0000\u00a7+\u0001\u0000\u0000\u0000\u00a8\u00ab\u0005"+
		"\u0013\u0000\u0000\u00a9\u00ab\u0001\u0000\u0000\u0000\u00aa\u00a8\u0001"+
		"\u0000\u0000\u0000\u00aa\u00a9\u0001\u0000\u0000\u0000\u00ab-\u0001\u0000"+
		"\u0000\u0000\u00ac\u00af\u0005\n\u0000\u0000\u00ad\u00af\u0001\u0000\u0000"+
		"\u0000\u00ae\u00ac\u0001\u0000\u0000\u0000\u00ae\u00ad\u0001\u0000\u0000"+
		"\u0000\u00af/\u0001\u0000\u0000\u0000\u00b0\u00b3\u0005\u000b\u0000\u0000"+
		"\u00b1\u00b3\u0001\u0000\u0000\u0000\u00b2\u00b0\u0001\u0000\u0000\u0000"+
		"\u00b2\u00b1\u0001\u0000\u0000\u0000\u00b31\u0001\u0000\u0000\u0000\u00b4"+
		"\u00b5\u00034\u001a\u0000\u00b53\u0001\u0000\u0000\u0000\u00b6\u00b9\u0005"+
		"\u0010\u0000\u0000\u00b7\u00b9\u0001\u0000\u0000\u0000\u00b8\u00b6\u0001"+
		"\u0000\u0000\u0000\u00b8\u00b7\u0001\u0000\u0000\u0000\u00b95\u0001\u0000"+
		"\u0000\u0000\u0014@EZ^bfjnw{\u007f\u0083\u0089\u009e\u00a2\u00a6\u00aa"+
		"\u00ae\u00b2\u00b8";
	public static final ATN _ATN =
		new ATNDeserializer().deserialize(_serializedATN.toCharArray());
	static {
		_decisionToDFA = new DFA[_ATN.getNumberOfDecisions()];
		for (int i = 0; i < _ATN.getNumberOfDecisions(); i++) {
			_decisionToDFA[i] = new DFA(_ATN.getDecisionState(i), i);
		}
	}
}