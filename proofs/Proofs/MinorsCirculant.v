(** Lemma circulant-rotation. *)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra.
From Certify.Statements Require Import Matrices Minors.
From Certify.Proofs Require Import Common.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import Order.TTheory GRing.Theory.
Local Open Scope ring_scope.

(** * Minors do not depend on the order of their lines, but for the sign *)

Lemma det_reordered (R : comRingType) r c (A : 'M[R]_(r, c)) s f g (p q : 'S_s) :
  exists sign : bool, \det (mxsub f g A) = (-1) ^+ sign * \det (mxsub (f \o p) (g \o q) A).
Proof.
have -> : mxsub (f \o p) (g \o q) A = row_perm p (col_perm q (mxsub f g A)).
  by apply/matrixP => i j; rewrite !mxE.
exists (p (+) q); rewrite row_permE col_permE !det_mulmx !det_perm odd_permV.
by rewrite [\det _ * _]mulrC [X in _ * X]mulrA -signr_addb signrMK.
Qed.

Lemma word_reordered mark s n (f : 'I_s -> 'I_n) (p : 'S_s) :
  word_of mark (f \o p) = word_of mark f.
Proof.
apply: eq_mkseq => k; congr (_ == _); apply/existsP/existsP => -[i]; first by exists (p i).
by exists (p^-1 i)%g; rewrite /= permKV.
Qed.

(** * Rotations *)

Lemma nth_rot T (x : T) w t k : (t <= size w)%N -> (k < size w)%N ->
  nth x (rot t w) k = nth x w ((k + t) %% size w).
Proof.
move=> t_w k_w; rewrite nth_cat size_drop ltn_subRL nth_drop addnC.
case: ltnP => [?|wraps]; first by rewrite modn_small.
have small : (k + t - size w < t)%N by rewrite ltn_subLR // ltn_add2r.
by rewrite subnBA // nth_take // -{2}(subnK wraps) modnDr modn_small // (leq_trans small).
Qed.

Lemma word_shifted mark s n (f : 'I_s -> 'I_n.+1) (t : 'I_n.+1) :
  word_of mark (fun i => f i - t) = rot t (word_of mark f).
Proof.
apply: (@eq_from_nth _ false) => [|k]; rewrite ?size_rot !size_mkseq // => k_n.
rewrite nth_rot ?size_mkseq ?(ltnW (ltn_ord t)) // !nth_mkseq ?ltn_mod //; congr (_ == _).
by apply: eq_existsb => i; apply: (subr_eq (f i) (Ordinal k_n) t).
Qed.

(** The rotations of a rotation are rotations, so the least one is least among its own. *)
Lemma some_rotation_least n w : size w = n.+1 -> exists t : 'I_n.+1, least_rotation (rot t w).
Proof.
move=> size_w; have [t _ least] :=
  @arg_minP _ [orderType of seqlexi bool] _ (ord0 : 'I_n.+1) predT (fun t => rot t w) isT.
exists t => u; rewrite rot_rot_add; case: (ltnP (rot_add w t u) n.+1) => [small|large].
  exact: (least (Ordinal small)).
by rewrite [X in word_le _ X]rot_oversize ?size_w // -{2}(rot0 w); apply: (least ord0).
Qed.

Lemma circulant_least_words : least_words_suffice.
Proof.
move=> R n A P mark by_columns circ signs checked s f g f_inj g_inj.
have [t least] := some_rotation_least (size_mkseq _ _ :
  size (word_of mark (if by_columns then g else f)) = n.+1).
pose f' i := f i - t; pose g' j := g j - t.
have -> : mxsub f g A = mxsub f' g' A.
  by apply/matrixP => i j; rewrite !mxE circ [RHS]circ opprB addrA subrK.
have [p f'_sorted] := @sort_lines _ _ f' (inj_comp (addIr _) f_inj).
have [q g'_sorted] := @sort_lines _ _ g' (inj_comp (addIr _) g_inj).
have holds : P (\det (mxsub (f' \o p) (g' \o q) A)).
  by apply: checked => //; case: (by_columns) least; rewrite word_reordered word_shifted.
by have [[] ->] := det_reordered A f' g' p q; rewrite mulr_sign //; apply: signs.
Qed.

Lemma word_le_take k v w : word_le v w -> word_le (take k v) (take k w).
Proof.
rewrite /word_le; elim: v k w => [|a v IH] [|k] [|b w] //=; rewrite !lexi_cons.
by case/andP=> -> /implyP rest; apply/implyP => /rest/IH.
Qed.

Theorem circulant_rotation : circulant_rotation_statement.
Proof.
split=> [|w i j least /andP[/ltnW ij j_w]]; first exact: circulant_least_words.
have := word_le_take (j - i) (least i).
by rewrite takel_cat ?size_drop ?leq_sub2r // take_drop subnK.
Qed.
