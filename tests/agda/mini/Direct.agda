-- A typed fragment of shift/reset, in which the tests plant faults.
module Direct where

open import Agda.Builtin.Nat

data Ty : Set where
  int : Ty
  fun : (a b c d : Ty) → Ty

variable
  a b c d e f g h : Ty
  var : Ty → Set

data Value (var : Ty → Set) : Ty → Set
data Term  (var : Ty → Set) : Ty → Ty → Ty → Set

data Value var where
  Var   : var a → Value var a
  Num   : Nat → Value var int
  Fun   : (var a → Term var b c d) → Value var (fun a b c d)
  Shift : Value var (fun (fun (fun a b c c) d d e) a b e)

data Term var where
  Val   : Value var a → Term var a b b
  App   : Term var (fun a b c d) e f → Term var a d e → Term var b c f
  Reset : Term var a a b → Term var b c c

data Context (var : Ty → Set) (a b : Ty) : Ty → Ty → Set where
  Hole     : Context var a b a b
  Function : Context var a b (fun c d e f) g → Term var c f g → Context var a b d e
  Argument : Value var (fun c d e f) → Context var a b c f → Context var a b d e

plug : Context var a b c d → Term var a b e → Term var c d e
plug Hole           M = M
plug (Function J N) M = App (plug J M) N
plug (Argument V J) M = App (Val V) (plug J M)

data Subst {var : Ty → Set} (V : Value var h) : (var h → Term var a b c) → Term var a b c → Set where
  same    : Subst V (λ y → Val {b = b} (Var y)) (Val V)
  unused  : {M : Term var a b c} → Subst V (λ _ → M) M
  inFun   : ∀ {M′} {M : var h → var a → Term var b c d} → (∀ x → Subst V (λ y → M y x) (M′ x)) →
            Subst V (λ y → Val {b = e} (Fun (M y))) (Val (Fun M′))
  inApp   : ∀ {M′ N′} {M : var h → Term var (fun a b c d) e f} {N} → Subst V M M′ → Subst V N N′ →
            Subst V (λ y → App (M y) (N y)) (App M′ N′)
  inReset : ∀ {M′} {M : var h → Term var a a b} → Subst V M M′ →
            Subst V (λ y → Reset {c = c} (M y)) (Reset M′)

postulate
  itself : (M : var h → Term var a b c) (x : var h) → Subst (Var x) M (M x)

data _⟶_ {var : Ty → Set} : Term var a b c → Term var a b c → Set where
  β-v : ∀ {M : var a → Term var b c d} {V M′} → Subst V M M′ → App (Val (Fun M)) (Val V) ⟶ M′
  β-S : (J : Context var a b f f) {V : Value var (fun (fun a b c c) d d e)} →
        Reset {c = g} (plug J (App (Val Shift) (Val V))) ⟶
        Reset (App (Val V) (Val (Fun λ y → Reset (plug J (Val (Var y))))))
  β-R : {V : Value var a} → Reset {c = b} (Val V) ⟶ Val V
  body      : {M M′ : var a → Term var b c d} → (∀ x → M x ⟶ M′ x) → Val {b = e} (Fun M) ⟶ Val (Fun M′)
  left      : ∀ {M M′ : Term var (fun a b c d) e f} {N} → M ⟶ M′ → App M N ⟶ App M′ N
  right     : ∀ {M : Term var (fun a b c d) e f} {N N′} → N ⟶ N′ → App M N ⟶ App M N′
  delimited : {M M′ : Term var a a b} → M ⟶ M′ → Reset {c = c} M ⟶ Reset M′
