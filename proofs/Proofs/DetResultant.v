(** Vandermonde's determinant, and the resultant as a product over roots. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Proofs Require Import Common Det.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Set Default Proof Using "All".
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(** Row operations replace x^i by the monic polynomial P i whose roots are the first i points.
    The matrix then is triangular. *)
Lemma vandermondeE (R : comRingType) n (x : 'I_n -> R) :
  \det (\matrix_(i < n, j < n) x j ^+ i) = \prod_(i < n) \prod_(l < n | (l < i)%N) (x i - x l).
Proof.
pose P (i : 'I_n) := \prod_(l < n | (l < i)%N) ('X - (x l)%:P).
have size_P i : size (P i) = i.+1.
  rewrite /P (big_ord_narrow (ltnW (ltn_ord i))) size_prod_XsubC.
  by rewrite [index_enum _]unlock -enumT size_enum_ord.
have PE i y : (P i).[y] = \prod_(l < n | (l < i)%N) (y - x l).
  by rewrite horner_prod; apply: eq_bigr => l _; rewrite hornerXsubC.
have det_ops : \det (\matrix_(i < n, k < n) (P i)`_k) = 1.
  rewrite det_trig; last by apply/is_trig_mxP=> i k ik; rewrite mxE nth_default ?size_P.
  apply: big1 => i _; have /monicP <- : P i \is monic by apply: monic_prod_XsubC.
  by rewrite mxE lead_coefE size_P.
rewrite -[LHS]mul1r -[X in X * _]det_ops -det_mulmx (_ : _ *m _ = \matrix_(i, j) (P i).[x j]).
  rewrite -det_tr det_trig; first by apply: eq_bigr => i _; rewrite !mxE.
  by apply/is_trig_mxP=> j i ji; rewrite !mxE PE (bigD1 j) //= subrr mul0r.
apply/matrixP=> i j; rewrite !mxE (@horner_coef_wide _ n) ?size_P //.
by apply: eq_bigr => k _; rewrite !mxE.
Qed.

Lemma vandermonde (F : fieldType) n (x : 'I_n -> F) :
  injective x -> \det (\matrix_(i < n, j < n) x j ^+ i) != 0.
Proof.
move=> x_inj; rewrite vandermondeE; apply/prodf_neq0=> i _; apply/prodf_neq0=> l li.
by rewrite subr_eq0 (inj_eq x_inj) -val_eqE gtn_eqF.
Qed.

(** Res(f, g) is the product of f over the roots x of a monic g that has distinct roots. *)
Section Resultant.
Variables (R : comRingType) (F : fieldType) (phi : {rmorphism R -> F}) (f g : {poly R}).
Local Notation m := (size g).-1.
Local Notation n := (size f).-1.
Variable x : 'I_m -> F.
Hypotheses (g_monic : g \is monic) (x_inj : injective x).
Hypothesis x_root : forall j, root (map_poly phi g) (x j).

(** Row i of Sylvester's matrix holds the coefficients of P i. *)
Let Sylvester := map_mx phi (Sylvester_mx f g).
Let P (i : 'I_(m + n)) :=
  map_poly phi (match split i with inl k => 'X^k * f | inr k => 'X^k * g end).

Let SylvesterE i j : Sylvester i j = (P i)`_j.
Proof.
by rewrite mxE Sylvester_mxE coef_map; case: (split i) => k; rewrite coefXnM ltnNge; case: leqP.
Qed.

Let size_P i : (size (P i) <= m + n)%N.
Proof.
have shift k (h : {poly R}) : (size ('X^k * h)%R <= k.+1 + (size h).-1)%N.
  by rewrite (leq_trans (size_mul_leq _ _)) // size_polyXn addSn addSnnS leq_add2l leqSpred.
apply: leq_trans (size_poly _ _) _; case: (split i) => k; apply: leq_trans (shift _ _) _.
  by rewrite leq_add2r.
by rewrite addnC leq_add2l.
Qed.

Let P_upper k : P (lshift n k) = 'X^k * map_poly phi f.
Proof. by rewrite /P (unsplitK (inl k)) rmorphM /= map_polyXn. Qed.

Let P_lower k : P (rshift m k) = 'X^k * map_poly phi g.
Proof. by rewrite /P (unsplitK (inr k)) rmorphM /= map_polyXn. Qed.

(** The first m columns of W evaluate a row at the roots; the others keep its top coefficients. *)
Let V := \matrix_(i < m, j < m) x j ^+ i.
Let W := block_mx V 0 (\matrix_(i < n, j < m) x j ^+ (m + i)) 1%:M.

Let product_left i j : (Sylvester *m W) i (lshift n j) = (P i).[x j].
Proof.
rewrite mxE (horner_coef_wide _ (size_P i)); apply: eq_bigr => k _.
rewrite SylvesterE; congr (_ * _).
by rewrite -[k]splitK; case: (split k) => l /=; rewrite ?block_mxEul ?block_mxEdl mxE.
Qed.

Let product_right i j : (Sylvester *m W) i (rshift m j) = (P i)`_(m + j).
Proof.
rewrite mxE big_split_ord /= big1 ?add0r => [|k _]; last first.
  by rewrite block_mxEur [X in _ * X]mxE mulr0.
rewrite -(sum_delta j (fun j => (P i)`_(m + j))); apply: eq_bigr => k _.
by rewrite block_mxEdr SylvesterE mxE mulrC eq_sym.
Qed.

(** The product is block triangular, with the blocks V diag (f (x j)) and a unitriangular one. *)
Lemma resultant_prod : phi (resultant f g) = \prod_j (map_poly phi f).[x j].
Proof.
rewrite /resultant -det_map_mx -/Sylvester; apply: (mulIf (vandermonde x_inj)); rewrite -/V.
have {1}-> : \det V = \det W by rewrite det_lblock det1 mulr1.
rewrite -det_mulmx; move: (Sylvester *m W) product_left product_right => M Ml Mr.
rewrite -[M]submxK; have -> : dlsubmx M = 0.
  by apply/matrixP=> i j; rewrite !mxE Ml P_lower hornerM (eqP (x_root j)) mulr0.
have -> : ulsubmx M = V *m diag_mx (\row_j (map_poly phi f).[x j]).
  by apply/matrixP=> i j; rewrite mul_mx_diag !mxE Ml P_upper hornerM hornerXn.
rewrite det_ublock det_mulmx det_diag (det_trig (A := drsubmx M)); last first.
  apply/is_trig_mxP=> i j ij; rewrite !mxE Mr P_lower coefXnM coef_map; case: ifP => // _.
  rewrite nth_default ?raddf0 //; apply: leq_trans (leqSpred _) _.
  by rewrite ltn_subRL addnC ltn_add2l.
rewrite [X in _ * X = _]big1 ?mulr1 => [|i _].
  by rewrite mulrC; congr (_ * _); apply: eq_bigr => j _; rewrite mxE.
rewrite !mxE Mr P_lower coefXnM ltnNge leq_addl /= addnK coef_map -lead_coefE (monicP g_monic).
exact: rmorph1.
Qed.
End Resultant.
