(** Hadamard's inequality: |det A|^2 is at most the product of the squared lengths of the rows. *)
From mathcomp Require Import all_ssreflect all_algebra algC.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Set Default Proof Using "All".
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(** The conjugate transpose. The Gram matrix of the rows of A is [A *m adj A]. *)
Definition adj m n (A : 'M[algC]_(m, n)) := map_mx conjC A^T.

Lemma adjM m n k (A : 'M_(m, n)) (B : 'M_(n, k)) : adj (A *m B) = adj B *m adj A.
Proof. by rewrite /adj trmx_mul map_mxM. Qed.

Lemma adjD m n (A B : 'M_(m, n)) : adj (A + B) = adj A + adj B.
Proof. by rewrite /adj linearD map_mxD. Qed.

Lemma adjK m n (A : 'M_(m, n)) : adj (adj A) = A.
Proof. by apply/matrixP=> i j; rewrite !mxE conjCK. Qed.

Lemma det_adj n (A : 'M_n) : \det (adj A) = (\det A)^* .
Proof. by rewrite det_map_mx det_tr. Qed.

Lemma gramE m n (A : 'M_(m, n)) i : (A *m adj A) i i = \sum_j `|A i j| ^+ 2.
Proof. by rewrite mxE; apply: eq_bigr => j _; rewrite !mxE normCK. Qed.

Lemma gram_ge0 m n (A : 'M_(m, n)) i : 0 <= (A *m adj A) i i.
Proof. by rewrite gramE sumr_ge0 // => j _; rewrite exprn_ge0. Qed.

Lemma gram_col m k n (A : 'M_(m, n)) (B : 'M_(k, n)) :
  col_mx A B *m adj (col_mx A B) = block_mx (A *m adj A) (A *m adj B) (B *m adj A) (B *m adj B).
Proof. by rewrite /adj tr_col_mx map_row_mx mul_col_row. Qed.

(** One step of Gram-Schmidt: each row of B is a multiple of a, plus a row orthogonal to a. *)
Lemma orthogonal_part m n (a : 'rV_n) (B : 'M_(m, n)) :
  exists u C, B = u *m a + C /\ C *m adj a = 0.
Proof.
pose u := ((a *m adj a) 0 0)^-1 *: (B *m adj a).
exists u, (B - u *m a); rewrite addrC subrK; split=> //.
have [|a_neq0] := eqVneq ((a *m adj a) 0 0) 0; last first.
  by rewrite mulmxBl -mulmxA [a *m _]mx11_scalar mul_mx_scalar scalerA divff // scale1r subrr.
rewrite gramE => /psumr_eq0P a_eq0; suff -> : adj a = 0 by rewrite mulmx0.
apply/colP=> j; rewrite !mxE; apply/eqP; rewrite conjC_eq0 -normr_eq0 -sqrf_eq0 a_eq0 // => i _.
exact: exprn_ge0.
Qed.

(** By Pythagoras, that step makes no row longer. *)
Lemma orthogonal_part_shorter m n (a : 'rV_n) (u : 'cV_m) C i : C *m adj a = 0 ->
  (C *m adj C) i i <= ((u *m a + C) *m adj (u *m a + C)) i i.
Proof.
move=> Ca; have aC : a *m adj C = 0 by rewrite -[a]adjK -adjM Ca /adj trmx0 map_mx0.
rewrite adjD mulmxDl !mulmxDr -(mulmxA u a (adj C)) aC {2}adjM (mulmxA C) Ca.
by rewrite mulmx0 mul0mx addr0 add0r [X in _ <= X]mxE ler_addr gram_ge0.
Qed.

(** The step also keeps the Gram determinant, and splits off the first row. *)
Lemma hadamard_gram m n (A : 'M_(m, n)) : `|\det (A *m adj A)| <= \prod_i (A *m adj A) i i.
Proof.
elim: m A => [|m IH] A; first by rewrite det_mx00 big_ord0 normr1.
rewrite -[m.+1]/(1 + m)%N in A *; rewrite -[A]vsubmxK; move: (usubmx A) (dsubmx A) => a B {A}.
have [u [C [-> Ca]]] := orthogonal_part a B.
have {1 2}-> : col_mx a (u *m a + C) = block_mx 1%:M 0 u 1%:M *m col_mx a C.
  by rewrite mul_block_col !mul1mx mul0mx addr0.
rewrite adjM mulmxA -(mulmxA _ (col_mx a C)) !det_mulmx det_adj det_lblock.
rewrite !det1 !mul1r conjC1 mulr1 !gram_col Ca det_ublock det_mx11 normrM.
rewrite big_split_ord big_ord1 /= block_mxEul ger0_norm ?gram_ge0 // ler_wpmul2l ?gram_ge0 //.
apply: le_trans (IH C) _; apply: ler_prod => i _.
by rewrite gram_ge0 block_mxEdr orthogonal_part_shorter.
Qed.

Theorem hadamard n (A : 'M[algC]_n) : `|\det A| ^+ 2 <= \prod_i \sum_j `|A i j| ^+ 2.
Proof.
have := hadamard_gram A; rewrite det_mulmx det_adj normrM norm_conjC -expr2.
by rewrite (eq_bigr _ (fun i _ => gramE A i)).
Qed.

Corollary hadamard_int n (A : 'M[int]_n) : \det A ^+ 2 <= \prod_i \sum_j A i j ^+ 2.
Proof.
have square (x : int) : (x ^+ 2)%:~R = `|x%:~R : algC| ^+ 2.
  by rewrite real_normK ?realz // rmorphX.
rewrite -(ler_int [numDomainType of algC]) square -det_map_mx rmorph_prod.
apply: le_trans (hadamard _) _; rewrite le_eqVlt; apply/predU1l/eq_bigr => i _.
by rewrite rmorph_sum; apply: eq_bigr => j _; rewrite mxE -square.
Qed.
