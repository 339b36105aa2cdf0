//! The header's `Plural-Forms`: a C expression that gives a count's form.

use crate::error::excerpt;
use crate::files::Reading;
use crate::limits;

/// Brackets, negations and choices inside one another. Cornish, the deepest, has 8.
const DEPTH: usize = 32;
/// Numbers and `n`s. This also bounds the depth of chains such as `a || b || c`.
const OPERANDS: usize = 150;
/// The counts that a rule is tried on, as by msgfmt.
const TRIED: std::ops::RangeInclusive<u32> = 0..=1000;
/// A form that fewer of those counts choose may leave its number unsaid, as msgfmt allows.
const OFTEN: usize = 5;

/// How a language chooses among its plural forms.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Rule {
    pub(crate) expression: Expression,
    /// For each form, whether more than a few counts choose it.
    often: Vec<bool>,
}

/// Arithmetic wraps at 32 bits, as a chip's `unsigned long` does.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Expression {
    Count,
    Number(u32),
    Not(Box<Self>),
    Binary(Operator, Box<[Self; 2]>),
    /// A condition, and the results for true and for false.
    Choice(Box<[Self; 3]>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Operator {
    Or,
    And,
    Equal,
    Unequal,
    AtMost,
    AtLeast,
    Less,
    Greater,
    Add,
    Subtract,
    Multiply,
    /// By a number other than zero.
    Divide,
    /// By a number other than zero.
    Remainder,
}

/// From the loosest to the tightest.
const LEVELS: [&[Operator]; 6] = {
    use Operator::*;
    [
        &[Or],
        &[And],
        &[Equal, Unequal],
        &[AtMost, AtLeast, Less, Greater],
        &[Add, Subtract],
        &[Multiply, Divide, Remainder],
    ]
};

impl Operator {
    /// The same in C and in Rust.
    pub(crate) fn symbol(self) -> &'static str {
        match self {
            Self::Or => "||",
            Self::And => "&&",
            Self::Equal => "==",
            Self::Unequal => "!=",
            Self::AtMost => "<=",
            Self::AtLeast => ">=",
            Self::Less => "<",
            Self::Greater => ">",
            Self::Add => "+",
            Self::Subtract => "-",
            Self::Multiply => "*",
            Self::Divide => "/",
            Self::Remainder => "%",
        }
    }

    fn apply(self, left: u32, right: u32) -> u32 {
        match self {
            Self::Or => (left != 0 || right != 0).into(),
            Self::And => (left != 0 && right != 0).into(),
            Self::Equal => (left == right).into(),
            Self::Unequal => (left != right).into(),
            Self::AtMost => (left <= right).into(),
            Self::AtLeast => (left >= right).into(),
            Self::Less => (left < right).into(),
            Self::Greater => (left > right).into(),
            Self::Add => left.wrapping_add(right),
            Self::Subtract => left.wrapping_sub(right),
            Self::Multiply => left.wrapping_mul(right),
            Self::Divide => left / right,
            Self::Remainder => left % right,
        }
    }
}

impl Expression {
    pub(crate) fn value(&self, count: u32) -> u32 {
        match self {
            Self::Count => count,
            Self::Number(number) => *number,
            Self::Not(inner) => (inner.value(count) == 0).into(),
            Self::Binary(operator, sides) => {
                operator.apply(sides[0].value(count), sides[1].value(count))
            }
            Self::Choice(parts) if parts[0].value(count) != 0 => parts[1].value(count),
            Self::Choice(parts) => parts[2].value(count),
        }
    }
}

impl Rule {
    /// What gettext takes when the header has no rule, and for the `msgid`s.
    pub(crate) fn english() -> Self {
        let sides = Box::new([Expression::Count, Expression::Number(1)]);
        Self { expression: Expression::Binary(Operator::Unequal, sides), often: vec![false, true] }
    }

    /// Parses `nplurals=2; plural=n != 1;`.
    pub(crate) fn parse(text: &str) -> Reading<Self> {
        let setting = |name| {
            let mut settings = text.split(';').filter_map(|setting| setting.split_once('='));
            let found = settings.find(|(key, _)| key.trim() == name);
            found.map(|(_, value)| value.trim()).ok_or_else(|| format!("has no `{name}=`"))
        };
        let stated = setting("nplurals")?;
        let forms = stated.parse().ok().filter(|forms| (1..=limits::PLURAL_FORMS).contains(forms));
        let forms: usize = forms.ok_or_else(|| {
            let (stated, limit) = (excerpt(stated), limits::PLURAL_FORMS);
            format!("has nplurals={stated}, which is not a number from 1 to {limit}")
        })?;
        let mut parser = Parser { rest: setting("plural")?, depth: 0, operands: 0 };
        let expression = parser.choice()?;
        if !parser.rest.is_empty() {
            return Err(parser.expected("an operator"));
        }
        let mut uses = vec![0; forms];
        for count in TRIED {
            let form = expression.value(count);
            let beyond = || format!("gives form {form} for n = {count}, but has nplurals={forms}");
            *uses.get_mut(form as usize).ok_or_else(beyond)? += 1;
        }
        Ok(Self { expression, often: uses.into_iter().map(|uses| uses >= OFTEN).collect() })
    }

    pub(crate) fn forms(&self) -> usize {
        self.often.len()
    }

    /// Whether some count chooses `form`. CLDR's rules have forms for fractions, which none does.
    pub(crate) fn is_chosen(&self, form: usize) -> bool {
        let round = (3..=9).map(|zeros| 10u32.pow(zeros));
        let mut counts = TRIED.chain(round.flat_map(|count| [count, count + 1]));
        self.often[form] || counts.any(|count| self.expression.value(count) as usize == form)
    }

    /// Whether `form` is for so few counts that it can say them in words.
    pub(crate) fn is_rare(&self, form: usize) -> bool {
        !self.often[form]
    }
}

struct Parser<'a> {
    rest: &'a str,
    depth: usize,
    operands: usize,
}

impl Parser<'_> {
    fn expected(&self, what: &str) -> String {
        match self.rest {
            "" => format!("ends where {what} should be"),
            rest => format!("has `{}` where {what} should be", excerpt(rest)),
        }
    }

    fn take(&mut self, symbol: &str) -> bool {
        let rest = self.rest.strip_prefix(symbol);
        self.rest = rest.map_or(self.rest, str::trim_start);
        rest.is_some()
    }

    fn require(&mut self, symbol: &str) -> Reading<()> {
        if self.take(symbol) { Ok(()) } else { Err(self.expected(&format!("`{symbol}`"))) }
    }

    fn nested(&mut self, parse: fn(&mut Self) -> Reading<Expression>) -> Reading<Expression> {
        if self.depth == DEPTH {
            return Err(format!("is nested deeper than the limit of {DEPTH}"));
        }
        self.depth += 1;
        let inner = parse(self);
        self.depth -= 1;
        inner
    }

    fn choice(&mut self) -> Reading<Expression> {
        let condition = self.binary(0)?;
        if !self.take("?") {
            return Ok(condition);
        }
        let if_true = self.nested(Self::choice)?;
        self.require(":")?;
        let if_false = self.nested(Self::choice)?;
        Ok(Expression::Choice(Box::new([condition, if_true, if_false])))
    }

    fn binary(&mut self, level: usize) -> Reading<Expression> {
        let Some(operators) = LEVELS.get(level) else { return self.operand() };
        let mut left = self.binary(level + 1)?;
        while let Some(&operator) = operators.iter().find(|operator| self.take(operator.symbol())) {
            left = match (operator, self.binary(level + 1)?) {
                (Operator::Divide | Operator::Remainder, right)
                    if !matches!(right, Expression::Number(1..)) =>
                {
                    return Err("could divide by zero; divide only by a number".into());
                }
                // Compilers warn of these two.
                (Operator::AtLeast, Expression::Number(0)) => Expression::Number(1),
                (Operator::Less, Expression::Number(0)) => Expression::Number(0),
                (_, right) => Expression::Binary(operator, Box::new([left, right])),
            };
        }
        Ok(left)
    }

    fn operand(&mut self) -> Reading<Expression> {
        if self.take("!") {
            return Ok(Expression::Not(Box::new(self.nested(Self::operand)?)));
        }
        if self.take("(") {
            let inner = self.nested(Self::choice)?;
            return self.require(")").map(|()| inner);
        }
        self.operands += 1;
        if self.operands > OPERANDS {
            return Err(format!("has more terms than the limit of {OPERANDS}"));
        }
        if self.take("n") {
            return Ok(Expression::Count);
        }
        let end = self.rest.find(|c: char| !c.is_ascii_digit()).unwrap_or(self.rest.len());
        let number = self.rest[..end].parse();
        let number = number.map_err(|_| self.expected("`n` or a number of 32 bits"))?;
        self.rest = self.rest[end..].trim_start();
        Ok(Expression::Number(number))
    }
}
