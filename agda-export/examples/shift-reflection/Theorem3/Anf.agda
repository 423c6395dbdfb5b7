-- Theorem 3, part 3: the A-normal form translation preserves reduction.
module Theorem3.Anf where

open import Equality
open import Types
open import Direct as D hiding (_⇝_; _⇝ᵛ_; unused; unusedV)
open import Kernel as K
open import Translations

-- Lemma 18.
anf-substV : ∀ {W : var τ → D.Value var τ₁} {V W′} →
  D.SubstV W V W′ → K.SubstV (λ y → anfV (W y)) (anfV V) (anfV W′)
anf-subst : ∀ {M : var τ → D.Term var τ₁ τ₂ τ₃} {K : var τ → Cont var Δ τ₁ τ₂} {V M′ K′} →
  D.Subst M V M′ → SubstK K (anfV V) K′ → K.Subst (λ y → anf (M y) (K y)) (anfV V) (anf M′ K′)
apply-subst : ∀ {F : var τ → K.Value var (τ₁ ⇒ τ₂ [ τ₃ , τ₄ ])} {N : var τ → D.Term var τ₁ τ₄ τ₅}
  {K : var τ → Cont var Δ τ₂ τ₃} {V F′ N′ K′} →
  K.SubstV F (anfV V) F′ → D.Subst N V N′ → SubstK K (anfV V) K′ →
  K.Subst (λ y → apply (F y) (N y) (K y)) (anfV V) (apply F′ N′ K′)
anf-substV same     = same
anf-substV other    = other
anf-substV sNum     = sNum
anf-substV sShift   = sShift
anf-substV (sFun s) = sFun λ x → anf-subst (s x) sKVar
anf-subst (sVal v)                  c = sRet c (anf-substV v)
anf-subst (sApp (sVal v) n)         c = apply-subst (anf-substV v) n c
anf-subst (sApp p@(sApp _ _) n)     c = anf-subst p (sKLet λ x → apply-subst other n c)
anf-subst (sApp p@(sLet _ _) n)     c = anf-subst p (sKLet λ x → apply-subst other n c)
anf-subst (sApp p@(sReset _) n)     c = anf-subst p (sKLet λ x → apply-subst other n c)
anf-subst (sApp p@(sShiftIn _) n)   c = anf-subst p (sKLet λ x → apply-subst other n c)
anf-subst (sLet m n)                c = anf-subst m (sKLet λ x → anf-subst (n x) c)
anf-subst (sReset m)                c = sReset c (anf-subst m sKId)
anf-subst (sShiftIn m)              c = sShiftIn c λ x → anf-subst (m x) sKVar
apply-subst f (sVal w)       c = sCall c f (anf-substV w)
apply-subst f q@(sApp _ _)   c = anf-subst q (sKLet λ y → sCall c f other)
apply-subst f q@(sLet _ _)   c = anf-subst q (sKLet λ y → sCall c f other)
apply-subst f q@(sReset _)   c = anf-subst q (sKLet λ y → sCall c f other)
apply-subst f q@(sShiftIn _) c = anf-subst q (sKLet λ y → sCall c f other)

-- Lemma 19.
anf-withK : ∀ (M : D.Term var τ₁ τ₂ τ₃) {K : Cont var Δ α β} {J J′} →
  WithKᶜ K J J′ → WithK K (anf M J) (anf M J′)
apply-withK : ∀ {F : K.Value var (τ₁ ⇒ τ₂ [ τ₃ , τ₄ ])} (N : D.Term var τ₁ τ₄ τ₅) {K : Cont var Δ α β} {J J′} →
  WithKᶜ K J J′ → WithK K (apply F N J) (apply F N J′)
anf-withK (Val V)              w = kRet w
anf-withK (Val V ∙ N)          w = apply-withK N w
anf-withK (NonVal P ∙ N)       w = anf-withK (NonVal P) (kLet λ x → apply-withK N w)
anf-withK (bind M N)           w = anf-withK M (kLet λ x → anf-withK (N x) w)
anf-withK ⟨ M ⟩                w = kReset w
anf-withK (NonVal (ShiftIn M)) w = kShiftIn w
apply-withK (Val W)    w = kCall w
apply-withK (NonVal Q) w = anf-withK (NonVal Q) (kLet λ y → kCall w)

-- Lemma 20.
inAnfK : (M : D.Term var τ₁ τ₂ τ₃) {K K′ : Cont var Δ τ₁ τ₂} → K ⇝ᶜ K′ → anf M K ⇝ anf M K′
inApplyK : {F : K.Value var (τ₁ ⇒ τ₂ [ τ₃ , τ₄ ])} (N : D.Term var τ₁ τ₄ τ₅) {K K′ : Cont var Δ τ₂ τ₃} →
  K ⇝ᶜ K′ → apply F N K ⇝ apply F N K′
inAnfK (Val V)              r = inRetK r
inAnfK (Val V ∙ N)          r = inApplyK N r
inAnfK (NonVal P ∙ N)       r = inAnfK (NonVal P) (inKLet λ x → inApplyK N r)
inAnfK (bind M N)           r = inAnfK M (inKLet λ x → inAnfK (N x) r)
inAnfK ⟨ M ⟩                r = inResetK r
inAnfK (NonVal (ShiftIn M)) r = inShiftK r
inApplyK (Val W)    r = inCallK r
inApplyK (NonVal Q) r = inAnfK (NonVal Q) (inKLet λ y → inCallK r)

inApplyF : {F F′ : K.Value var (τ₁ ⇒ τ₂ [ τ₃ , τ₄ ])} (N : D.Term var τ₁ τ₄ τ₅) {K : Cont var Δ τ₂ τ₃} →
  F ⇝ᵛ F′ → apply F N K ⇝ apply F′ N K
inApplyF (Val W)    r = inCallF r
inApplyF (NonVal Q) r = inAnfK (NonVal Q) (inKLet λ y → inCallF r)

-- A part that was named while it was no value takes one more step once it is one.
asFunction : (M : D.Term var (τ₁ ⇒ τ₂ [ τ₃ , τ₄ ]) τ₅ τ₆) (N : D.Term var τ₁ τ₄ τ₅) (K : Cont var Δ τ₂ τ₃) →
  anf M (KLet λ x → apply (Var x) N K) ⇝ anf (M ∙ N) K
asFunction (Val V)    N K = β-let (apply-subst {V = V} same (D.unused N) (unusedK K))
asFunction (NonVal P) N K = stay

asArgument : (F : K.Value var (τ₁ ⇒ τ₂ [ τ₃ , τ₄ ])) (N : D.Term var τ₁ τ₄ τ₅) (K : Cont var Δ τ₂ τ₃) →
  anf N (KLet λ y → Call K F (Var y)) ⇝ apply F N K
asArgument F (Val W)    K = β-let (sCall (unusedK K) (unusedV F) same)
asArgument F (NonVal Q) K = stay

-- Lemma 21: `captured J K` is the paper's Ĵ.
captured : Context var τ₁ τ₂ α β → Cont var Δ α β → Cont var Δ τ₁ τ₂
captured Hole           K = K
captured (Function J N) K = KLet λ x → apply (Var x) N (captured J K)
captured (Argument J V) K = KLet λ y → Call (captured J K) (anfV V) (Var y)
captured (Bound J N)    K = KLet λ x → anf (N x) (captured J K)

capture : (J : Context var τ₁ τ₂ α β) (P : Nonvalue var τ₁ τ₂ τ₃) (K : Cont var Δ α β) →
  anf (plug J (NonVal P)) K ≡ anf (NonVal P) (captured J K)
capture Hole           P K = refl
capture (Function J N) P K = capture J (App (NonVal P) N) K
capture (Argument J V) P K = capture J (App (Val V) (NonVal P)) K
capture (Bound J N)    P K = capture J (Let (NonVal P) N) K

equally : {M N : K.Term var Δ τ} → M ≡ N → M ⇝ N
equally refl = stay

resume : (J : Context var τ₁ τ₂ α β) (V : D.Value var τ₁) (K : Cont var Δ α β) →
  Ret (captured J K) (anfV V) ⇝ anf (plug J (Val V)) K
resume Hole           V K = stay
resume (Function J N) V K = asFunction (Val V) N _ then equally (sym (capture J _ K))
resume (Argument J W) V K = asArgument (anfV W) (Val V) _ then equally (sym (capture J _ K))
resume (Bound J N)    V K = equally (sym (capture J _ K))

-- Part 3.
anf-preservesV : {V V′ : D.Value var τ} → V D.⇝ᵛ V′ → anfV V ⇝ᵛ anfV V′
anf-preserves : {M M′ : D.Term var τ₁ τ₂ τ₃} → M D.⇝ M′ → (K : Cont var Δ τ₁ τ₂) → anf M K ⇝ anf M′ K
inFunction : {M M′ : D.Term var (τ₁ ⇒ τ₂ [ τ₃ , τ₄ ]) τ₅ τ₆} → M D.⇝ M′ →
  (N : D.Term var τ₁ τ₄ τ₅) (K : Cont var Δ τ₂ τ₃) → anf (M ∙ N) K ⇝ anf (M′ ∙ N) K
inArgument : (F : K.Value var (τ₁ ⇒ τ₂ [ τ₃ , τ₄ ])) {N N′ : D.Term var τ₁ τ₄ τ₅} → N D.⇝ N′ →
  (K : Cont var Δ τ₂ τ₃) → apply F N K ⇝ apply F N′ K

anf-preservesV η-v       = η-v
anf-preservesV (inFun r) = inFun λ x → anf-preserves (r x) KVar
anf-preservesV stayᵛ     = stayᵛ

anf-preserves (β-v {M′ = M′} s) K = β-v (anf-subst s sKVar) (anf-withK M′ kVar)
anf-preserves (β-let s)         K = β-let (anf-subst s (unusedK K))
anf-preserves (η-let {M = M})   K = inAnfK M η-let
anf-preserves assoc             K = stay
anf-preserves let-1             K = stay
anf-preserves let-2             K = stay
anf-preserves (β-S J) K =
  inResetM (equally (capture J _ KId)) then β-S then
  inResetM (inCallW (inFun λ y → inResetM (resume J (Var y) KId)))
anf-preserves (β-shift J) K =
  inResetM (equally (capture J _ KId)) then β-shift then
  inResetM (inCallW (inFun λ y → inResetM (resume J (Var y) KId)))
anf-preserves β-R                       K = β-R
anf-preserves (inVal r)                 K = inRetV (anf-preservesV r)
anf-preserves (inApp₁ {N = N} r)        K = inFunction r N K
anf-preserves (inApp₂ {M = Val V} r)    K = inArgument (anfV V) r K
anf-preserves (inApp₂ {M = NonVal P} r) K = inAnfK (NonVal P) (inKLet λ x → inArgument (Var x) r K)
anf-preserves (inLet₁ r)                K = anf-preserves r _
anf-preserves (inLet₂ {M = M} r)        K = inAnfK M (inKLet λ x → anf-preserves (r x) K)
anf-preserves (inReset r)               K = inResetM (anf-preserves r KId)
anf-preserves (inShift r)               K = inShiftM λ c → anf-preserves (r c) KVar
anf-preserves stay                      K = stay
anf-preserves (r then s)                K = anf-preserves r K then anf-preserves s K

inFunction {M = NonVal P} {M′} r     N K = anf-preserves r _ then asFunction M′ N K
inFunction {M = Val V} (inVal r)     N K = inApplyF N (anf-preservesV r)
inFunction {M = Val V} stay          N K = stay
inFunction {M = Val V} (r then s)    N K = inFunction r N K then inFunction s N K

inArgument F {N = NonVal Q} {N′} r  K = anf-preserves r _ then asArgument F N′ K
inArgument F {N = Val W} (inVal r)  K = inCallW (anf-preservesV r)
inArgument F {N = Val W} stay       K = stay
inArgument F {N = Val W} (r then s) K = inArgument F r K then inArgument F s K
