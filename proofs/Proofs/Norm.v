(** The characters of F_p, and the norm of a minor as a product in any field. *)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra cyclic all_field.
From Certify.Statements Require Import Zfr.
From Certify.Proofs Require Import Common Det DetResultant.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Set Default Proof Using "All".
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(** When a has order p, this is a character of the additive group of F_p. The elements of order p
    then are the [chi a t] with t <> 0. *)
Definition chi (R : ringType) p (a : R) (x : 'F_p) := a ^+ x.

Lemma map_minor (R R' : comRingType) (f : {rmorphism R -> R'}) p r x (S I : 'I_r -> 'F_p) :
  f (minor x S I) = minor (f x) S I.
Proof.
by rewrite -det_map_mx; congr (\det _); apply/matrixP=> i j; rewrite !mxE rmorphX.
Qed.

Lemma horner_minor (R : comRingType) p r (x : R) (S I : 'I_r -> 'F_p) :
  (map_poly intr (minor ('X : {poly int}) S I)).[x] = minor x S I.
Proof.
rewrite (map_minor [rmorphism of map_poly (intr : int -> R)]) /= map_polyX.
by rewrite -horner_evalE (map_minor [rmorphism of horner_eval x]) /= horner_evalE hornerX.
Qed.

Section Prime.
Variable p : nat.
Hypothesis pp : prime p.

(** * The non-zero residues *)

Lemma Fp_lt (x : 'F_p) : (x < p)%N.
Proof. by rewrite -[p in (_ < p)%N](Fp_cast pp). Qed.

Lemma card_nonzero : #|predC1 (0 : 'F_p)| = p.-1.
Proof. by rewrite cardC1 card_Fp. Qed.

Lemma card_Hrow : #|Hrow p| = p.-1.
Proof. by rewrite card_sig -card_nonzero. Qed.

Lemma big_Hrow (R : Type) (i : R) (op : Monoid.com_law i) f :
  \big[op/i]_(t : 'F_p | t != 0) f t = \big[op/i]_(t : Hrow p) f (val t).
Proof.
rewrite (reindex_omap (val : Hrow p -> _) insub) => [|t t0]; last by rewrite insubT.
by apply: eq_bigl => j; rewrite (valP j) valK eqxx.
Qed.

(** * The cyclotomic polynomial *)

Lemma size_Phi : size (Phi p) = p.
Proof. by rewrite size_poly_eq. Qed.

Lemma monic_Phi : Phi p \is monic.
Proof. by rewrite monicE lead_coef_poly ?prime_gt0. Qed.

Lemma horner_Phi (R : comRingType) (x : R) : (map_poly intr (Phi p)).[x] = \sum_(i < p) x ^+ i.
Proof.
rewrite /Phi poly_def rmorph_sum horner_sum; apply: eq_bigr => i _.
by rewrite scale1r /= map_polyXn hornerXn.
Qed.

Lemma Phi_at1 (R : comRingType) : (map_poly intr (Phi p)).[1 : R] = p%:R.
Proof. by rewrite horner_Phi; under eq_bigr do rewrite expr1n; rewrite sumr_const card_ord. Qed.

Lemma prim_prime (F : fieldType) (x : F) : x ^+ p = 1 -> x != 1 -> p.-primitive_root x.
Proof.
case/(prim_order_exists (prime_gt0 pp)) => m xm; case/primeP: pp => _ h /h/orP[]/eqP E.
  by move: (prim_expr_order xm); rewrite E expr1 => ->; rewrite eqxx.
by rewrite -E.
Qed.

(** A field in which p is not 0 has an extension with an element of order p: a root of Phi. *)
Lemma root_exists (F : countFieldType) : p%:R != 0 :> F ->
  exists (K : fieldType) (f : {rmorphism F -> K}) (a : K), p.-primitive_root a.
Proof.
move=> p_neq0; have [K [f _]] := countable_algebraic_closure F; exists K, f.
have /closed_rootP[a /eqP root_a] : size (map_poly intr (Phi p) : {poly K}) != 1%N.
  by rewrite size_map_poly_id0 ?size_Phi ?gtn_eqF ?prime_gt1 // (monicP monic_Phi) oner_neq0.
exists a; apply: prim_prime.
  by apply/eqP; rewrite -subr_eq0 subrX1 -horner_Phi root_a mulr0.
by apply: contra p_neq0 => /eqP a1; rewrite -(fmorph_eq0 f) rmorph_nat -root_a a1 Phi_at1.
Qed.

(** * Characters with values in a field *)

Section Field.
Variables (F : fieldType) (a : F).
Hypothesis pa : p.-primitive_root a.
Local Notation e := (@chi F p a).

Lemma chi_nat n : e n%:R = a ^+ n.
Proof. by rewrite /chi val_Fp_nat // prim_expr_mod. Qed.

Lemma chiD x y : e (x + y) = e x * e y.
Proof. by rewrite -exprD -chi_nat natrD !natr_Zp. Qed.

Lemma chiXn x n : e x ^+ n = e (x * n%:R).
Proof. by rewrite -exprM -chi_nat natrM natr_Zp. Qed.

Lemma chi_inj : injective e.
Proof.
by move=> x y /eqP; rewrite (eq_prim_root_expr pa) !modn_small ?Fp_lt // => /eqP/val_inj.
Qed.

Lemma chi_eq1 x : (e x == 1) = (x == 0).
Proof. exact: (inj_eq chi_inj x 0). Qed.

Lemma chi_order x : e x ^+ p = 1.
Proof. by rewrite chiXn char_Fp_0 // mulr0. Qed.

Lemma chi_neq0 x : e x != 0.
Proof. by apply: contra_eq_neq (chiD x (- x)) => ->; rewrite subrr mul0r oner_neq0. Qed.

Lemma chi_prim x : x != 0 -> p.-primitive_root (e x).
Proof. by move=> x0; rewrite prim_prime ?chi_order ?chi_eq1. Qed.

Lemma prim_chi b : p.-primitive_root b -> exists2 x, x != 0 & b = e x.
Proof.
move=> pb; have [i E] := prim_rootP pa (prim_expr_order pb); rewrite -chi_nat in E.
exists i%:R => //; rewrite -chi_eq1 -E -[b]expr1 -(prim_order_dvd pb) dvdn1.
by rewrite gtn_eqF ?prime_gt1.
Qed.

(** Orthogonality: shifting t by 1 multiplies the sum by [e x]. *)
Lemma sum_chi x : \sum_t e (t * x) = (x == 0)%:R * p%:R.
Proof.
have [->|x0] := eqVneq x 0.
  by rewrite (eq_bigr (fun=> 1)) => [|t _]; rewrite ?mulr0 // sumr_const card_Fp // mul1r.
rewrite mul0r; apply/eqP; set s := \sum_t _.
have /eqP : s = s * e x.
  rewrite {1}/s (reindex_inj (addIr 1)) mulr_suml; apply: eq_bigr => t _.
  by rewrite mulrDl mul1r chiD.
by rewrite eq_sym -subr_eq0 -{2}[s]mulr1 -mulrBr mulf_eq0 subr_eq0 chi_eq1 (negPf x0) orbF.
Qed.

Lemma sum_chi_nz x : \sum_(t | t != 0) e (t * x) = (x == 0)%:R * p%:R - 1.
Proof. by rewrite -sum_chi [in RHS](bigD1 0) //= mul0r [RHS]addrC addKr. Qed.

Lemma Phi_root t : t != 0 -> (map_poly intr (Phi p)).[e t] = 0.
Proof.
move=> t0; apply/eqP; have /eqP := chi_order t.
by rewrite horner_Phi -[_ == 1]subr_eq0 subrX1 mulf_eq0 subr_eq0 chi_eq1 (negPf t0).
Qed.

(** * The norm as a product *)

Lemma resultant_Phi (f : {poly int}) :
  (resultant f (Phi p))%:~R = \prod_(t | t != 0) (map_poly intr f).[e t].
Proof.
have [|g bg] := @ord_bij (Hrow p) (size (Phi p)).-1; first by rewrite size_Phi card_Hrow.
rewrite big_Hrow (reindex g) /=; last exact: onW_bij.
apply: (@resultant_prod _ _ [rmorphism of (intr : int -> F)] _ _ _ monic_Phi).
  by move=> i j /chi_inj/val_inj/(bij_inj bg).
by move=> j; apply/eqP/Phi_root/(valP (g j)).
Qed.

Variable r : nat.
Implicit Types S I : 'I_r -> 'F_p.

Lemma minor_chi t S I : minor (e t) S I = \det (\matrix_(m, k) e (t * S m * I k)).
Proof. by congr (\det _); apply/matrixP=> m k; rewrite !mxE chiXn natrM !natr_Zp mulrA. Qed.

Lemma resultant_minor S I :
  (resultant (minor ('X : {poly int}) S I) (Phi p))%:~R = \prod_(t | t != 0) minor (e t) S I.
Proof. by rewrite resultant_Phi; apply: eq_bigr => t _; rewrite horner_minor. Qed.

(** The norm is 0 in F exactly when the minor vanishes at some element of order p. *)
Theorem norm_criterion S I :
  (Norm S I)%:R != 0 :> F <-> forall b : F, p.-primitive_root b -> minor b S I != 0.
Proof.
rewrite -intr_eq0_abs resultant_minor; split=> [/prodf_neq0 h b /prim_chi[t /h ? ->] //|h].
by apply/prodf_neq0=> t /chi_prim/h.
Qed.

(** Adding c to the positions scales each row; multiplying them by u changes the character. *)
Lemma minor_affine t u c S I : minor (e t) S (fun k => u * I k + c) =
  \prod_m e (t * S m * c) * minor (e (t * u)) S I.
Proof.
pose scales := \row_m e (t * S m * c).
rewrite !minor_chi (eq_bigr (scales 0)) => [|m _]; last by rewrite mxE.
rewrite -det_diag -det_mulmx mul_diag_mx; congr (\det _); apply/matrixP=> m k.
by rewrite !mxE mulrDr chiD mulrC mulrA (mulrAC t u).
Qed.
End Field.

(** * Complex characters *)

Section Complex.
Variable z : algC.
Hypothesis pz : p.-primitive_root z.

Lemma norm_chi (x : 'F_p) : `|chi z x| = 1.
Proof.
by apply/eqP; rewrite -(pexpr_eq1 (prime_gt0 pp)) // -normrX (chi_order pz) normr1.
Qed.

Lemma conj_chi (x : 'F_p) : (chi z x)^* = chi z (- x).
Proof.
by apply: (mulfI (chi_neq0 pz x)); rewrite -normCK norm_chi expr1n -(chiD pz) subrr.
Qed.

(** The resultant is the norm from Q(zeta). *)
Theorem NormE r (S I : 'I_r -> 'F_p) :
  (Norm S I)%:R = \prod_(t : 'F_p | t != 0) `|minor (chi z t) S I|.
Proof. by rewrite -normr_prod -(resultant_minor pz) -intr_norm -abszE. Qed.
End Complex.

Lemma pC_neq0 : p%:R != 0 :> algC.
Proof. by rewrite pnatr_eq0 gtn_eqF ?prime_gt0. Qed.

(** The norm is constant on each orbit of x -> u x + c. *)
Theorem norm_affine r (S I : 'I_r -> 'F_p) u c :
  u != 0 -> Norm S (fun k => u * I k + c) = Norm S I.
Proof.
move=> u0; have [z pz] := C_prim_root_exists (prime_gt0 pp).
apply/eqP; rewrite -eqC_nat !(NormE pz) [X in _ == X](reindex_inj (mulIf u0)) /=.
apply/eqP/eq_big => [t|t _]; first by rewrite mulf_eq0 (negPf u0) orbF.
by rewrite (minor_affine pz) normrM normr_prod big1 ?mul1r // => m _; apply: norm_chi.
Qed.
End Prime.
