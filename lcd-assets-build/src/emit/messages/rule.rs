//! A plural rule as an expression in `n`, so that the chip interprets nothing.

use crate::read::po::{Expression, Operator};

#[derive(Clone, Copy)]
pub(super) enum Syntax<'a> {
    C,
    /// With the path of the runtime crate.
    Rust(&'a str),
}

impl Syntax<'_> {
    /// `expression` as a 32-bit unsigned number.
    pub(super) fn number(self, expression: &Expression) -> String {
        match (expression, self) {
            (Expression::Count, _) => "n".into(),
            (Expression::Number(number), Self::C) => format!("{number}UL"),
            (Expression::Number(number), Self::Rust(_)) => format!("{number}_u32"),
            (Expression::Choice(parts), _) => {
                let (test, yes, no) =
                    (self.truth(&parts[0]), self.number(&parts[1]), self.number(&parts[2]));
                match self {
                    Self::C => format!("({test} ? {yes} : {no})"),
                    Self::Rust(_) => format!("(if {test} {{ {yes} }} else {{ {no} }})"),
                }
            }
            (Expression::Binary(operator, sides), _) if is_arithmetic(*operator) => {
                self.arithmetic(*operator, &self.number(&sides[0]), &self.number(&sides[1]))
            }
            (_, Self::C) => format!("(uint32_t){}", self.truth(expression)),
            (_, Self::Rust(_)) => format!("u32::from({})", self.truth(expression)),
        }
    }

    fn arithmetic(self, operator: Operator, left: &str, right: &str) -> String {
        let function = match (self, operator) {
            (Self::C, _) => return format!("(uint32_t)({left} {} {right})", operator.symbol()),
            (Self::Rust(runtime), Operator::Remainder) => &format!("{runtime}::__v1::remainder"),
            (_, Operator::Add) => "u32::wrapping_add",
            (_, Operator::Subtract) => "u32::wrapping_sub",
            (_, Operator::Multiply) => "u32::wrapping_mul",
            _ => "u32::wrapping_div",
        };
        format!("{function}({left}, {right})")
    }

    /// `expression` as a condition, in brackets.
    fn truth(self, expression: &Expression) -> String {
        match expression {
            Expression::Not(inner) => format!("(!{})", self.truth(inner)),
            Expression::Binary(operator, sides) if !is_arithmetic(*operator) => {
                let [left, right] = sides.each_ref().map(|side| match operator {
                    Operator::Or | Operator::And => self.truth(side),
                    _ => self.number(side),
                });
                format!("({left} {} {right})", operator.symbol())
            }
            _ => format!("({} != 0)", self.number(expression)),
        }
    }
}

fn is_arithmetic(operator: Operator) -> bool {
    use Operator::{Add, Divide, Multiply, Remainder, Subtract};
    matches!(operator, Add | Subtract | Multiply | Divide | Remainder)
}
